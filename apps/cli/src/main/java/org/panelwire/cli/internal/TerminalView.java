package org.panelwire.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.ToIntFunction;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.panelwire.api.display.Frame;
import org.panelwire.graphics.Braille;
import org.panelwire.simulator.SimulatedPanel;
import org.panelwire.simulator.Simulator;

/** Draws every emulated glass in the terminal, until the container stops. */
@Component(service = ToIntFunction.class, property = Command.NAME + "=terminal")
public final class TerminalView extends Command {
    private static final int COLUMNS = 134;
    private static final long FRAME_MILLIS = 100;
    private static final String ESCAPE = "\u001b[";

    /** One panel with its border, as lines of one width. */
    private record Box(int width, List<String> lines) {}

    private final BundleContext context;
    private final CountDownLatch stopped = new CountDownLatch(1);

    @Activate
    public TerminalView(BundleContext context) {
        this.context = context;
    }

    @Deactivate
    void deactivate() {
        stopped.countDown();
    }

    @Override
    int run(Arguments arguments) throws InterruptedException {
        String shown = "";
        System.out.print(ESCAPE + "2J");
        do {
            String page = page();
            if (!page.equals(shown)) {
                shown = page;
                System.out.writeBytes((ESCAPE + "H" + page + "Ctrl-C ends it." + ESCAPE + "J\n").getBytes(UTF_8));
                System.out.flush();
            }
        } while (!stopped.await(FRAME_MILLIS, TimeUnit.MILLISECONDS));
        return 0;
    }

    private String page() {
        List<Box> boxes;
        try {
            Simulator simulator = Emulation.simulator(context);
            boxes = simulator.ids().stream()
                    .flatMap(id -> simulator
                            .find(id, SimulatedPanel.class)
                            .map(panel -> box(id, panel.model(), panel.glass(), panel.tint()))
                            .stream())
                    .sorted(Comparator.comparingInt(Box::width))
                    .toList();
        } catch (NoSuchElementException | IllegalStateException stopping) {
            return "";
        }
        StringBuilder page = new StringBuilder();
        for (int first = 0, end; first < boxes.size(); first = end) {
            int width = boxes.get(first).width();
            for (end = first + 1; end < boxes.size() && width + boxes.get(end).width() <= COLUMNS; end++) {
                width += boxes.get(end).width();
            }
            appendRow(boxes.subList(first, end), page);
        }
        return page.toString();
    }

    private static void appendRow(List<Box> row, StringBuilder page) {
        int height = row.stream().mapToInt(box -> box.lines().size()).max().orElse(0);
        for (int y = 0; y < height; y++) {
            for (Box box : row) {
                page.append(y < box.lines().size() ? box.lines().get(y) : " ".repeat(box.width()));
            }
            page.append(ESCAPE).append("K\n");
        }
    }

    private static Box box(String id, String model, Frame glass, int tint) {
        List<String> picture = Braille.lines(glass);
        int width = picture.get(0).length();
        String title = (" " + id + ": " + model + " ").replaceAll("\\p{Cntrl}", "?") + "─".repeat(width);
        String colour = ESCAPE + "38;2;" + (tint >> 16) + ";" + (tint >> 8 & 0xFF) + ";" + (tint & 0xFF) + ";40m";
        List<String> lines = new ArrayList<>(List.of("┌" + title.substring(0, width) + "┐"));
        picture.forEach(line -> lines.add("│" + colour + line + ESCAPE + "0m│"));
        lines.add("└" + "─".repeat(width) + "┘");
        return new Box(width + 2, lines);
    }
}
