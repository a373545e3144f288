package org.panelwire.cli.internal;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import org.osgi.framework.BundleContext;
import org.panelwire.simulator.SimulatedPanel;
import org.panelwire.simulator.Simulator;

/** Everything that names the simulator's types, which are missing on real hardware. */
final class Emulation {
    private Emulation() {}

    static Simulator simulator(BundleContext context) {
        return Optional.ofNullable(context.getServiceReference(Simulator.class))
                .map(context::getService)
                .orElseThrow(() -> new NoSuchElementException("The simulator is not running."));
    }

    static void report(BundleContext context, String id, Optional<Path> snapshot) throws IOException {
        report(simulator(context).panel(id), snapshot);
    }

    static void replay(
            BundleContext context, Path trace, String model, Map<String, String> settings, Optional<Path> snapshot)
            throws IOException {
        report(simulator(context).replay(trace, model, settings), snapshot);
    }

    private static void report(SimulatedPanel panel, Optional<Path> snapshot) throws IOException {
        List<String> violations = panel.violations();
        violations.forEach(violation -> System.err.println("Warning: " + violation));
        if (panel.violationCount() > violations.size()) {
            System.err.println("Warning: " + (panel.violationCount() - violations.size()) + " more violations.");
        }
        if (snapshot.isPresent()) {
            save(panel.png(), snapshot.get());
        }
    }

    private static void save(byte[] png, Path file) throws IOException {
        try {
            Files.write(file, png);
        } catch (FileSystemException e) {
            String why = e instanceof NoSuchFileException
                    ? "its folder does not exist"
                    : Objects.requireNonNullElse(e.getReason(), "permission denied")
                            .toLowerCase(Locale.ROOT);
            throw new IOException("The snapshot " + file + " cannot be written: " + why + ".", e);
        }
    }
}
