package org.panelwire.screens;

import java.util.List;
import java.util.stream.Stream;
import org.panelwire.api.display.Frame;
import org.panelwire.graphics.Align;
import org.panelwire.graphics.Canvas;
import org.panelwire.graphics.FixedFont;
import org.panelwire.graphics.Font;

/** A reading and its unit on one baseline. */
record BigValue(String value, String unit) implements Widget {
    private static final List<Font> FONTS = Stream.<Font>concat(
                    Stream.of(
                            FixedFont.SIZE_10X20.scaled(3),
                            FixedFont.SIZE_10X20.scaled(2),
                            FixedFont.SIZE_9X15.scaled(2),
                            FixedFont.SIZE_6X13.scaled(2)),
                    Style.downFrom(FixedFont.SIZE_10X20).stream())
            .toList();

    @Override
    public void draw(Canvas canvas, Page page) {
        String number = Style.oneLine(value);
        for (Font font : FONTS) {
            Font small = unitFont(font);
            int gap = unit.isEmpty() ? 0 : 2;
            long width = (long) font.width(number) + gap + small.width(unit);
            if (width <= canvas.width() && font.height() <= canvas.height()) {
                int x = Align.CENTER.offset((int) width, canvas.width());
                int y = Align.CENTER.offset(font.height(), canvas.height());
                canvas.text(number, x, y, font, Frame.WHITE);
                canvas.text(
                        unit,
                        x + font.width(number) + gap,
                        y + font.ascent() - small.ascent(),
                        small,
                        Style.muted(page));
                return;
            }
        }
        new Label(text(page).get(0)).draw(canvas, page);
    }

    @Override
    public List<String> text(Page page) {
        return List.of(Style.oneLine(value + " " + unit).strip());
    }

    private static Font unitFont(Font number) {
        if (number.height() >= 40) {
            return FixedFont.SIZE_9X15;
        }
        return number.height() > 10 ? FixedFont.SIZE_6X10 : number;
    }
}
