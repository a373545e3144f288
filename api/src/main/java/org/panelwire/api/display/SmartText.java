package org.panelwire.api.display;

import java.util.Objects;

/**
 * One line of text on a {@link SmartDisplay}.
 *
 * @param x the column of its left edge
 * @param y the row of its top edge
 * @param font one of the display's fonts
 * @param text its characters; one that the font lacks is drawn as {@code ?}
 */
public record SmartText(int x, int y, SmartFont font, String text) {
    /** Refuses nulls. */
    public SmartText {
        Objects.requireNonNull(font, "font");
        Objects.requireNonNull(text, "text");
    }
}
