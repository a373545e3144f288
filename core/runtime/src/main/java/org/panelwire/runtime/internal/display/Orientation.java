package org.panelwire.runtime.internal.display;

/**
 * How a consumer's picture lies on the glass.
 *
 * @param glassWidth the width of the glass, as its chip sees it
 * @param glassHeight its height, likewise
 * @param degrees by how much the picture is turned clockwise: 0, 90, 180 or 270
 */
public record Orientation(int glassWidth, int glassHeight, int degrees) {
    /** Returns the width of the picture. */
    public int width() {
        return degrees % 180 == 0 ? glassWidth : glassHeight;
    }

    /** Returns the height of the picture. */
    public int height() {
        return degrees % 180 == 0 ? glassHeight : glassWidth;
    }

    /** Returns the column of the glass at which a pixel of the picture lies. */
    public int glassX(int x, int y) {
        return switch (degrees) {
            case 0 -> x;
            case 90 -> glassWidth - 1 - y;
            case 180 -> glassWidth - 1 - x;
            default -> y;
        };
    }

    /** Returns the row of the glass at which a pixel of the picture lies. */
    public int glassY(int x, int y) {
        return switch (degrees) {
            case 0 -> y;
            case 90 -> x;
            case 180 -> glassHeight - 1 - y;
            default -> glassHeight - 1 - x;
        };
    }

    /** Returns the orientation that leads back: its "glass" is this one's picture. */
    public Orientation inverse() {
        return new Orientation(width(), height(), (360 - degrees) % 360);
    }
}
