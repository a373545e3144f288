package org.panelwire.screens.internal.panel;

import java.util.List;
import java.util.stream.Stream;
import org.panelwire.api.display.Area;
import org.panelwire.api.display.Frame;
import org.panelwire.graphics.Canvas;
import org.panelwire.graphics.FixedFont;
import org.panelwire.graphics.TextStyle;
import org.panelwire.screens.Alert;
import org.panelwire.screens.Page;
import org.panelwire.screens.Screen;
import org.panelwire.screens.Widget;
import org.panelwire.screens.Widgets;

/** The uppermost alert of a panel, in a frame. */
final class AlertScreen implements Screen {
    private final AlertBoard board;

    AlertScreen(AlertBoard board) {
        this.board = board;
    }

    @Override
    public Widget content(Page page) {
        List<Alert> alerts = board.activeOn(page.displayId());
        return new Framed(
                alerts.size() > 1 ? "Alert 1 of " + alerts.size() : "Alert",
                Widgets.label(alerts.isEmpty() ? "" : alerts.get(0).text()));
    }

    private record Framed(String heading, Widget message) implements Widget {
        @Override
        public void draw(Canvas canvas, Page page) {
            FixedFont font = canvas.height() < 48 ? FixedFont.SIZE_5X8 : FixedFont.SIZE_6X10;
            int bar = font.height() + 2;
            canvas.rectangle(0, 0, canvas.width() - 1, canvas.height() - 1, Frame.WHITE);
            canvas.fillRectangle(0, 0, canvas.width() - 1, bar, Frame.WHITE);
            canvas.text(
                    heading,
                    new Area(3, 1, canvas.width() - 7, font.height()),
                    TextStyle.of(font).grey(Frame.BLACK));
            message.draw(
                    canvas.region(new Area(3, bar + 1, canvas.width() - 7, Math.max(0, canvas.height() - bar - 4))),
                    page);
        }

        @Override
        public List<String> text(Page page) {
            return Stream.concat(Stream.of("! " + heading), message.text(page).stream())
                    .toList();
        }
    }
}
