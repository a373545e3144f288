package org.panelwire.api.display;

/**
 * A rectangle of pixels. The origin is the top left corner, and y grows downwards.
 *
 * @param x the leftmost column
 * @param y the top row
 * @param width the number of columns, not negative
 * @param height the number of rows, not negative
 */
public record Area(int x, int y, int width, int height) {
    /** Refuses a negative size. */
    public Area {
        if (width < 0 || height < 0) {
            throw new IllegalArgumentException("An area cannot be " + width + " x " + height + " pixels.");
        }
    }
}
