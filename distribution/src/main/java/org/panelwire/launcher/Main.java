package org.panelwire.launcher;

import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The command line's entry point. */
@Command(
        name = "panelwire",
        scope = ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        versionProvider = Main.Release.class,
        usageHelpAutoWidth = false,
        sortOptions = false,
        description = "Small OLED panels, touch screens and knobs as OSGi services.",
        footer = "%nExit status: 0 done, 1 the device or file failed, 2 wrong usage or settings.",
        subcommands = {
            DemoCommand.class,
            RunCommand.class,
            ShowCommand.class,
            ReplayCommand.class,
            ScanCommand.class,
            DoctorCommand.class,
            CommandLine.HelpCommand.class
        })
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        Preloader.startIfUseful();
        System.exit(new CommandLine(new Main())
                .setExpandAtFiles(false) // text may begin with @
                .setUnmatchedOptionsAllowedAsOptionParameters(true) // or with a minus
                .setParameterExceptionHandler(Main::wrongUsage)
                .setExecutionExceptionHandler((thrown, command, parsed) -> {
                    System.err.println(thrown instanceof Failure ? thrown.getMessage() : "Panelwire failed: " + thrown);
                    return thrown instanceof Failure failure ? failure.status() : Failure.FAILED;
                })
                .execute(args));
    }

    private static int wrongUsage(CommandLine.ParameterException wrong, String[] args) {
        CommandLine command = wrong.getCommandLine();
        if (args.length == 0) {
            command.usage(System.err);
            return Failure.USAGE;
        }
        String nearest = wrong instanceof CommandLine.UnmatchedArgumentException unmatched
                ? unmatched.getSuggestions().stream()
                        .findFirst()
                        .map(word -> " Did you mean " + word + "?")
                        .orElse("")
                : "";
        System.err.println(String.valueOf(wrong.getMessage()).replaceFirst("\\.?$", ".") + nearest + " See "
                + command.getCommandSpec().qualifiedName() + " --help.");
        return Failure.USAGE;
    }

    static final class Release implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"Panelwire " + Main.class.getPackage().getImplementationVersion()};
        }
    }
}
