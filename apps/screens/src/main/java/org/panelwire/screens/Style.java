package org.panelwire.screens;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.panelwire.api.display.Area;
import org.panelwire.api.display.Frame;
import org.panelwire.graphics.Align;
import org.panelwire.graphics.Canvas;
import org.panelwire.graphics.FixedFont;
import org.panelwire.graphics.TextStyle;

/** The fonts and greys that the widgets have in common. */
final class Style {
    /** The smallest font that reads well at arm's length. */
    static final FixedFont SMALL = FixedFont.SIZE_5X8;

    private Style() {}

    static boolean isLow(Page page) {
        return page.height() < 48;
    }

    static FixedFont body(Page page) {
        return isLow(page) ? SMALL : FixedFont.SIZE_6X10;
    }

    /** Returns a grey for what matters less, or white where there are no greys. */
    static int muted(Page page) {
        return hasGreys(page) ? 0x88 : Frame.WHITE;
    }

    static boolean hasGreys(Page page) {
        return page.greyLevels() > 2;
    }

    /** Returns the fonts from this one down. */
    static List<FixedFont> downFrom(FixedFont largest) {
        return Arrays.stream(FixedFont.values())
                .filter(font -> font.compareTo(largest) <= 0)
                .sorted(Comparator.reverseOrder())
                .toList();
    }

    static Area whole(Canvas canvas) {
        return new Area(0, 0, canvas.width(), canvas.height());
    }

    /** Returns an area, which is empty if a side is negative. */
    static Area area(int x, int y, int width, int height) {
        return new Area(x, y, Math.max(0, width), Math.max(0, height));
    }

    static boolean contains(Area area, Gesture.Tap tap) {
        return tap.x() >= area.x()
                && tap.x() < area.x() + area.width()
                && tap.y() >= area.y()
                && tap.y() < area.y() + area.height();
    }

    static String oneLine(String text) {
        return text.replaceAll("\\R|\\t", " ");
    }

    /** Draws one line in the largest font that fits the box, and returns its width. */
    static int fit(Canvas canvas, String text, Area box, FixedFont largest, Align align, int grey) {
        String line = oneLine(text);
        FixedFont font = downFrom(largest).stream()
                .filter(each -> each.width(line) <= box.width() && each.height() <= box.height())
                .findFirst()
                .orElse(box.height() < SMALL.height() ? FixedFont.SIZE_4X6 : SMALL);
        canvas.text(line, box, TextStyle.of(font).grey(grey).aligned(align, Align.CENTER));
        return Math.min(box.width(), font.width(line));
    }
}
