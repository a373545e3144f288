package org.panelwire.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** From the command to the status page on a panel, in turns with a bare Felix. Every start has a new home. */
final class Start {
    private Start() {}

    static void measure(Run run) throws IOException {
        List<Double> bare = new ArrayList<>();
        List<Double> ours = new ArrayList<>();
        Run.heading("Start", "Bare Felix, ms", "Processor, ms", "MB", "Panelwire, ms", "Processor, ms", "MB");
        for (int i = 1; i <= (run.quick ? 3 : 9); i++) {
            List<Object> cells = new ArrayList<>(List.of(i));
            try (Child felix = new Child()) {
                felix.start(BareFelix.command(felix.home));
                note(felix, felix.await(felix.home.resolve("output"), BareFelix.READY), bare, cells);
            }
            try (Child panelwire = new Child()) {
                // This chip's own waits come to 1 ms, which is left in.
                Path trace = panelwire.device("panel", "model=ssd1306-128x64 bus=i2c-1");
                panelwire.startPanelwire();
                note(panelwire, panelwire.await(trace, " frame\n"), ours, cells);
            }
            Run.row(cells.toArray());
        }
        run.atMost(
                "Start to first pixel / bare Felix, medians",
                Run.quantile(ours, 0.5) / Run.quantile(bare, 0.5),
                1.5,
                2);
    }

    private static void note(Child child, double millis, List<Double> times, List<Object> cells) {
        times.add(millis);
        cells.add(Run.number(millis, 0));
        cells.add(child.processorTime().toMillis());
        cells.add(Run.number(child.residentMegabytes(), 0));
    }
}
