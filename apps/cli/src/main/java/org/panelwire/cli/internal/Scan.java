package org.panelwire.cli.internal;

import java.io.IOException;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.panelwire.api.Device;
import org.panelwire.api.bus.BusScanner;

/** Prints what answers on a bus. */
@Component(service = ToIntFunction.class, property = Command.NAME + "=scan")
public final class Scan extends Command {
    private final BusScanner scanner;

    @Activate
    public Scan(@Reference BusScanner scanner) {
        this.scanner = scanner;
    }

    @Override
    int run(Arguments arguments) throws IOException {
        String bus = arguments.find("bus", String.class).orElseThrow();
        List<BusScanner.Found> all = scanner.scan(bus);
        if (all.isEmpty()) {
            throw new IOException("Nothing that a driver knows answers on " + bus
                    + ". Check the power, the wiring and the reset line.");
        }
        System.out.print(all.stream().map(Scan::asFile).collect(Collectors.joining("\n")));
        return 0;
    }

    private static String asFile(BusScanner.Found found) {
        StringBuilder file = new StringBuilder("# etc/" + Device.FACTORY_PID + "-" + found.id() + ".cfg\n");
        if (!found.certain()) {
            file.append("# The model is a guess: other chips answer at this address in the same way.\n");
        }
        found.settings()
                .forEach((key, value) ->
                        file.append(key).append('=').append(value).append('\n'));
        return file.toString();
    }
}
