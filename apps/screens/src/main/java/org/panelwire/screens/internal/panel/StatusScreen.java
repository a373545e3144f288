package org.panelwire.screens.internal.panel;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.panelwire.graphics.Canvas;
import org.panelwire.graphics.FixedFont;
import org.panelwire.screens.Page;
import org.panelwire.screens.Screen;
import org.panelwire.screens.Value;
import org.panelwire.screens.Widget;
import org.panelwire.screens.Widgets;

/** Host name, addresses, uptime, load, memory and temperature. */
final class StatusScreen implements Screen {
    private static final long TURN_MILLIS = 4000;
    private static final int NARROW = 100;

    @Override
    public Widget content(Page page) {
        List<String> facts = new ArrayList<>(List.of("up ${uptime}", "load ${load}", "mem ${memory}%"));
        if (page.value("temperature").isPresent()) {
            facts.add("${temperature}°C");
        }
        facts.replaceAll(page::fill);
        List<Widget> rows = new ArrayList<>(List.of(Widgets.title(page.fill("${host}")), new AddressList()));
        int perLine = page.width() < NARROW ? 1 : 2;
        for (int i = 0; i < facts.size(); i += perLine) {
            rows.add(Widgets.line(String.join("  ", facts.subList(i, Math.min(facts.size(), i + perLine)))));
        }
        return Widgets.rows(rows.toArray(Widget[]::new));
    }

    /** As many addresses as have room; if there are more, they take turns. */
    private static final class AddressList implements Widget {
        private static final int LINE_HEIGHT = 10;
        private static final int LONGEST_IPV4 = 15;

        @Override
        public void draw(Canvas canvas, Page page) {
            List<String> lines = lines(page, canvas.width() / FixedFont.SIZE_5X8.cellWidth());
            Widgets.label(String.join("\n", inTurn(lines, Math.max(1, canvas.height() / LINE_HEIGHT), page)))
                    .draw(canvas, page);
        }

        @Override
        public List<String> text(Page page) {
            return inTurn(lines(page, Integer.MAX_VALUE), 1, page);
        }

        private static List<String> lines(Page page, int columns) {
            Value all = page.value("addresses").orElse(null);
            if (all == null || all.text().isEmpty()) {
                return List.of(page.fill("${ip}"));
            }
            List<String> lines = new ArrayList<>();
            for (String address : all.text().split(" ", -1)) {
                String rest = address + (all.stale() ? "?" : "");
                while (rest.length() > Math.max(columns, LONGEST_IPV4 + 1)) {
                    int colon = rest.lastIndexOf(':', columns - 1);
                    int end = colon < 0 ? LONGEST_IPV4 : colon + 1;
                    lines.add(rest.substring(0, end));
                    rest = rest.substring(end);
                }
                lines.add(rest);
            }
            return lines;
        }

        private static List<String> inTurn(List<String> lines, int room, Page page) {
            if (lines.size() <= room) {
                return lines;
            }
            long millis = page.age().toMillis();
            int first = (int) (millis / TURN_MILLIS % ((lines.size() + room - 1) / room)) * room;
            page.redrawIn(Duration.ofMillis(TURN_MILLIS - millis % TURN_MILLIS));
            return lines.subList(first, Math.min(lines.size(), first + room));
        }
    }
}
