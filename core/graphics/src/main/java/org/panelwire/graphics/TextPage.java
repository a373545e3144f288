package org.panelwire.graphics;

import org.panelwire.api.display.Area;
import org.panelwire.api.display.Display;
import org.panelwire.api.display.Frame;

/** A whole frame of text, as {@link Display#showText} shows it. */
public final class TextPage {
    /** Far more than any panel holds, even with accents and invisible characters. */
    private static final int MAX_CHARS = 1 << 16;

    private TextPage() {}

    /**
     * Clears the frame and draws white text from its top left corner, in the largest built-in font in which it fits.
     *
     * <p>A line break starts a new line. Text that no font can fit is wrapped, again in the largest font that holds it
     * all, and failing that is cut short with an ellipsis in the smallest.
     */
    public static void draw(Frame frame, String text) {
        String shown = text.length() > MAX_CHARS ? text.substring(0, MAX_CHARS) + "…" : text;
        frame.fill(Frame.BLACK);
        Area page = new Area(0, 0, frame.width(), frame.height());
        new Canvas(frame).text(shown, page, styleFor(shown, page));
    }

    private static TextStyle styleFor(String text, Area page) {
        FixedFont[] fonts = FixedFont.values();
        for (boolean wrap : new boolean[] {false, true}) {
            for (int i = fonts.length - 1; i >= 0; i--) {
                TextStyle style = wrap ? TextStyle.of(fonts[i]).wrapped() : TextStyle.of(fonts[i]);
                if (style.fits(text, page.width(), page.height())) {
                    return style;
                }
            }
        }
        return TextStyle.of(fonts[0]).wrapped();
    }
}
