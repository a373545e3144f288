package org.panelwire.graphics;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * Measures and draws one line of text. A {@link TextStyle} lays out several.
 *
 * <p>Implementations are thread-safe. A character that the font lacks is drawn as a visible mark.
 */
@ConsumerType
public interface Font {
    /** Returns the number of rows above the baseline. */
    int ascent();

    /** Returns the height of a line in pixels, which is also the distance from one line to the next. */
    int height();

    /** Returns how far a line of text moves the pen, in pixels. */
    int width(String text);

    /** Returns whether the font has a glyph for a character. */
    boolean has(int codePoint);

    /** Draws one line with its top left corner at (x, y), leaving the background as it is. */
    void draw(Canvas canvas, String text, int x, int y, int grey);

    /**
     * Returns this font with each pixel enlarged to a square.
     *
     * @throws IllegalArgumentException unless the factor is from 1 to 64
     */
    default Font scaled(int factor) {
        if (factor < 1 || factor > 64) {
            throw new IllegalArgumentException("A font is scaled by 1 to 64, not " + factor + ".");
        }
        return factor == 1 ? this : new ScaledFont(this, factor);
    }
}
