package org.panelwire.screens;

import java.util.List;
import org.panelwire.api.display.Frame;
import org.panelwire.graphics.Align;
import org.panelwire.graphics.Canvas;
import org.panelwire.graphics.FixedFont;

/** A caption, a bar and a percentage. */
record Bar(String caption, double fraction) implements Widget {
    @Override
    public void draw(Canvas canvas, Page page) {
        FixedFont font = Style.body(page);
        int height = Math.min(canvas.height(), font.height());
        int top = Align.CENTER.offset(height, canvas.height());
        int right = canvas.width() - font.width("100%") - 1;
        int left =
                Style.fit(canvas, caption, Style.area(0, top, right * 2 / 3, height), font, Align.START, Frame.WHITE);
        left += left == 0 ? 0 : 3;
        Style.fit(canvas, percent(), Style.area(right, top, font.width("100%"), height), font, Align.END, Frame.WHITE);

        int width = right - left - 2;
        if (Style.hasGreys(page)) {
            canvas.fillRectangle(left, top + 1, width, height - 3, 0x22);
            for (int x = 0; x < filled(width); x++) {
                canvas.fillRectangle(left + x, top + 1, 1, height - 3, 17 * (6 + 10 * x / width));
            }
        } else {
            canvas.rectangle(left, top + 1, width, height - 3, Frame.WHITE);
            canvas.fillRectangle(left + 1, top + 1, filled(width - 2), height - 3, Frame.WHITE);
        }
    }

    @Override
    public int height(Page page) {
        return Style.body(page).height();
    }

    @Override
    public List<String> text(Page page) {
        return List.of(Style.oneLine(caption + " " + percent()).strip());
    }

    private int filled(int width) {
        return (int) Math.round(fraction * width);
    }

    private String percent() {
        return Double.isNaN(fraction) ? "--" : filled(100) + "%";
    }
}
