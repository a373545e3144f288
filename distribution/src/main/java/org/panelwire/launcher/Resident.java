package org.panelwire.launcher;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.osgi.framework.BundleException;
import picocli.CommandLine.Option;

/** The options and the life of a container that stays up, which {@code run} and {@code demo} share. */
final class Resident {
    @Option(names = "--terminal", description = "Draw the emulated glass in this terminal, for people on SSH.")
    private boolean terminal;

    int serve(Home home, boolean simulate, Set<BundleSet> extras) throws BundleException, InterruptedException {
        try (home) {
            if (terminal && !simulate) {
                throw new Failure(Failure.USAGE, "--terminal draws the emulated glass, so it needs --simulate.");
            }
            Set<BundleSet> sets = BundleSet.forDevices(simulate);
            sets.add(BundleSet.RESIDENT);
            sets.addAll(extras);
            try (Container container = new Container(home, properties(home), true)) {
                container.start(sets);
                System.out.println("Panelwire is running. Settings are read from " + home.etc() + ".");
                if (terminal) {
                    container.call("terminal", Map.of());
                }
                container.awaitStop();
            }
        }
        return 0;
    }

    private static Map<String, String> properties(Home home) {
        Map<String, String> properties = new HashMap<>();
        properties.put("panelwire.settings.folder", home.etc().toString());
        properties.put("panelwire.simulator.paced", System.getProperty("panelwire.simulator.paced", "true"));
        properties.put("felix.fileinstall.dir", home.deploy() + "," + home.etc());
        properties.put("felix.fileinstall.filter", "(?i)(?!panelwire).*\\.(cfg|config)|.*\\.jar");
        properties.put(
                "felix.fileinstall.tmpdir", home.cache().resolve("fileinstall").toString());
        properties.put("felix.fileinstall.poll", "1000");
        properties.put("felix.fileinstall.noInitialDelay", "true");
        properties.put("felix.fileinstall.enableConfigSave", "false");
        // Otherwise a new jar restarts every bundle that could import one of its packages.
        properties.put("felix.fileinstall.optionalImportRefreshScope", "managed");
        return properties;
    }
}
