package org.panelwire.graphics;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import org.panelwire.api.display.Area;
import org.panelwire.api.display.Frame;

/**
 * Draws on a frame, which it neither copies nor owns. Not thread-safe.
 *
 * <p>Coordinates name pixels, from the top left corner. Whatever falls outside the clip is left out, so any coordinate
 * is allowed, and a shape with a negative size draws nothing. A grey outside 0 to 255 is refused with an {@link
 * IllegalArgumentException}. A canvas has no settings: {@link #region} and {@link #clip} return further views of the
 * same frame.
 */
public final class Canvas {
    private final Frame frame;
    private final long originX;
    private final long originY;
    private final int width;
    private final int height;
    private final Area visible;

    /** Creates a canvas on the whole of a frame. */
    public Canvas(Frame frame) {
        this(frame, 0, 0, frame.width(), frame.height(), new Area(0, 0, frame.width(), frame.height()));
    }

    private Canvas(Frame frame, long originX, long originY, int width, int height, Area visible) {
        this.frame = frame;
        this.originX = originX;
        this.originY = originY;
        this.width = width;
        this.height = height;
        this.visible = visible;
    }

    /** Returns the width of the frame, or of the region. */
    public int width() {
        return width;
    }

    /** Returns the height of the frame, or of the region. */
    public int height() {
        return height;
    }

    /** Returns the part that drawing can change, in this canvas's coordinates. It may be empty. */
    public Area visible() {
        return visible;
    }

    /** Returns a canvas with the same coordinates that draws only inside both the area and this canvas's clip. */
    public Canvas clip(Area area) {
        return new Canvas(
                frame, originX, originY, width, height, within(area.x(), area.y(), area.width(), area.height()));
    }

    /** Returns a canvas that is clipped to the area, has its size, and has (0, 0) at its corner. */
    public Canvas region(Area area) {
        Area part = clip(area).visible;
        Area moved = part.width() == 0
                ? part
                : new Area(part.x() - area.x(), part.y() - area.y(), part.width(), part.height());
        return new Canvas(frame, originX + area.x(), originY + area.y(), area.width(), area.height(), moved);
    }

    /** Sets everything inside the clip. */
    public void fill(int grey) {
        fillRectangle(visible.x(), visible.y(), visible.width(), visible.height(), grey);
    }

    /** Sets one pixel. */
    public void pixel(int x, int y, int grey) {
        plot(x, y, checkGrey(grey));
    }

    /** Draws a line with both of its ends. It is the same in either direction. */
    public void line(int x0, int y0, int x1, int y1, int grey) {
        Shapes.line(this, x0, y0, x1, y1, checkGrey(grey));
    }

    /** Draws the outermost pixels of a rectangle. */
    public void rectangle(int x, int y, int width, int height, int grey) {
        roundedRectangle(x, y, width, height, 0, grey);
    }

    /** Fills a rectangle. */
    public void fillRectangle(int x, int y, int width, int height, int grey) {
        fillRoundedRectangle(x, y, width, height, 0, grey);
    }

    /** Draws the outermost pixels of a rectangle with round corners. */
    public void roundedRectangle(int x, int y, int width, int height, int radius, int grey) {
        Shapes.rounded(this, x, y, width, height, radius, false, checkGrey(grey));
    }

    /** Fills a rectangle with round corners. */
    public void fillRoundedRectangle(int x, int y, int width, int height, int radius, int grey) {
        Shapes.rounded(this, x, y, width, height, radius, true, checkGrey(grey));
    }

    /** Draws a circle around the pixel (x, y), {@code 2 * radius + 1} pixels across. */
    public void circle(int x, int y, int radius, int grey) {
        Shapes.circle(this, x, y, radius, false, checkGrey(grey));
    }

    /** Fills a circle, its outline included. */
    public void fillCircle(int x, int y, int radius, int grey) {
        Shapes.circle(this, x, y, radius, true, checkGrey(grey));
    }

    /**
     * Joins points with lines.
     *
     * @throws IllegalArgumentException if the arrays differ in length
     */
    public void polyline(int[] xs, int[] ys, int grey) {
        checkGrey(grey);
        if (xs.length != ys.length) {
            throw new IllegalArgumentException(
                    "Each point needs an x and a y, but there are " + xs.length + " and " + ys.length + ".");
        }
        for (int i = 0; i < xs.length; i++) {
            int previous = Math.max(0, i - 1);
            line(xs[previous], ys[previous], xs[i], ys[i], grey);
        }
    }

    /** Draws a {@link #polyline} and closes it. */
    public void polygon(int[] xs, int[] ys, int grey) {
        polyline(xs, ys, grey);
        if (xs.length > 2) {
            line(xs[xs.length - 1], ys[ys.length - 1], xs[0], ys[0], grey);
        }
    }

    /** Fills a {@link #polygon} by the even-odd rule, its outline included. */
    public void fillPolygon(int[] xs, int[] ys, int grey) {
        polygon(xs, ys, grey);
        Shapes.interior(this, xs, ys, grey);
    }

    /** Turns a rectangle into its negative, as for a selected row. */
    public void invert(int x, int y, int width, int height) {
        Area part = within(x, y, width, height);
        for (int v = part.y(); v < part.y() + part.height(); v++) {
            for (int u = part.x(); u < part.x() + part.width(); u++) {
                frame.pixels()[index(u, v)] ^= (byte) 0xFF;
            }
        }
    }

    /** Copies a picture to (x, y). It may be this canvas's own frame, which scrolls it. */
    public void blit(Frame picture, int x, int y) {
        Frame source = stable(picture);
        Area part = within(x, y, source.width(), source.height());
        for (int v = part.y(); v < part.y() + part.height(); v++) {
            int from = (v - y) * source.width() + part.x() - x;
            System.arraycopy(source.pixels(), from, frame.pixels(), index(part.x(), v), part.width());
        }
    }

    /** Copies a picture, except for its pixels of one grey. */
    public void blit(Frame picture, int x, int y, int transparentGrey) {
        checkGrey(transparentGrey);
        Frame source = stable(picture);
        compose(source, x, y, source::get, (u, v) -> source.get(u, v) == transparentGrey ? 0 : 255);
    }

    /**
     * Blends a picture in, with each pixel's opacity taken from a mask: 0 is transparent and 255 is opaque.
     *
     * @throws IllegalArgumentException if the two differ in size
     */
    public void blit(Frame picture, int x, int y, Frame mask) {
        if (picture.width() != mask.width() || picture.height() != mask.height()) {
            throw new IllegalArgumentException(
                    "A mask has its picture's size, but " + mask + " is not " + picture + ".");
        }
        compose(picture, x, y, stable(picture)::get, stable(mask)::get);
    }

    /** Paints one grey through a mask, as for an icon: 0 is transparent and 255 is opaque. */
    public void stencil(Frame mask, int x, int y, int grey) {
        checkGrey(grey);
        compose(mask, x, y, (u, v) -> grey, stable(mask)::get);
    }

    /** Draws one line of text with its top left corner at (x, y). */
    public void text(String text, int x, int y, Font font, int grey) {
        font.draw(this, text, x, y, checkGrey(grey));
    }

    /** Lays text out in a box, and draws nothing outside it. */
    public void text(String text, Area box, TextStyle style) {
        style.draw(region(box), text);
    }

    static int checkGrey(int grey) {
        if (grey < Frame.BLACK || grey > Frame.WHITE) {
            throw new IllegalArgumentException("A grey value is from 0 to 255, not " + grey + ".");
        }
        return grey;
    }

    void plot(long x, long y, int grey) {
        span(x, x, y, grey);
    }

    /** Sets a run of one row, with both of its ends. */
    void span(long left, long right, long y, int grey) {
        long from = Math.max(left, visible.x());
        long to = Math.min(right, visible.x() + visible.width() - 1L);
        if (from <= to && y >= visible.y() && y < visible.y() + visible.height()) {
            Arrays.fill(frame.pixels(), index(from, y), index(to, y) + 1, (byte) grey);
        }
    }

    /** Mixes a grey into a pixel that is known to be visible. */
    void blend(int x, int y, int grey, int opacity) {
        int at = index(x, y);
        int under = frame.pixels()[at] & 0xFF;
        frame.pixels()[at] = (byte) ((grey * opacity + under * (255 - opacity) + 127) / 255);
    }

    /** Returns the visible part of a rectangle. If that is empty, both of its sides are 0. */
    Area within(long x, long y, long width, long height) {
        long left = Math.max(x, visible.x());
        long top = Math.max(y, visible.y());
        long right = Math.min(x + width, (long) visible.x() + visible.width());
        long bottom = Math.min(y + height, (long) visible.y() + visible.height());
        return left < right && top < bottom
                ? new Area((int) left, (int) top, (int) (right - left), (int) (bottom - top))
                : new Area(0, 0, 0, 0);
    }

    private void compose(Frame size, int x, int y, IntBinaryOperator grey, IntBinaryOperator opacity) {
        Area part = within(x, y, size.width(), size.height());
        for (int v = part.y(); v < part.y() + part.height(); v++) {
            for (int u = part.x(); u < part.x() + part.width(); u++) {
                blend(u, v, grey.applyAsInt(u - x, v - y), opacity.applyAsInt(u - x, v - y));
            }
        }
    }

    /** Returns a source that drawing on this canvas does not change. */
    private Frame stable(Frame source) {
        return source.pixels() == frame.pixels() ? source.copy() : source;
    }

    private int index(long x, long y) {
        return (int) ((originY + y) * frame.width() + originX + x);
    }
}
