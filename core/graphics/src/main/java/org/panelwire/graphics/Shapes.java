package org.panelwire.graphics;

import java.util.Arrays;
import org.panelwire.api.display.Area;

/** Turns shapes into runs of pixels. Each walks only the visible rows or columns, however large it is. */
final class Shapes {
    private Shapes() {}

    static int saturate(long value) {
        return (int) Math.max(-Integer.MAX_VALUE, Math.min(Integer.MAX_VALUE, value));
    }

    static void line(Canvas canvas, long x0, long y0, long x1, long y1, int grey) {
        boolean steep = Math.abs(y1 - y0) > Math.abs(x1 - x0);
        if (steep ? y0 > y1 : x0 > x1) {
            line(canvas, x1, y1, x0, y0, grey);
            return;
        }
        Area part = canvas.within(Math.min(x0, x1), Math.min(y0, y1), Math.abs(x1 - x0) + 1, Math.abs(y1 - y0) + 1);
        if (steep) {
            for (int y = part.y(); y < part.y() + part.height(); y++) {
                canvas.plot(Math.round(between(x0, x1, y - y0, y1 - y0)), y, grey);
            }
        } else {
            for (int x = part.x(); x < part.x() + part.width(); x++) {
                canvas.plot(x, Math.round(between(y0, y1, x - x0, x1 - x0)), grey);
            }
        }
    }

    static void circle(Canvas canvas, long x, long y, long radius, boolean filled, int grey) {
        rounded(canvas, x - radius, y - radius, 2 * radius + 1, 2 * radius + 1, radius, filled, grey);
    }

    static void rounded(Canvas canvas, long x, long y, long width, long height, long radius, boolean filled, int grey) {
        long corner = Math.max(0, Math.min(radius, (Math.min(width, height) - 1) / 2));
        Area part = canvas.within(x, y, width, height);
        for (int row = part.y(); row < part.y() + part.height(); row++) {
            long fromEdge = Math.min(row - y, y + height - 1 - row);
            long inset = inset(corner, fromEdge);
            long right = x + width - 1;
            if (filled || fromEdge == 0) {
                canvas.span(x + inset, right - inset, row, grey);
            } else {
                // The outline reaches in to where the next row outwards begins.
                long inner = Math.max(inset, inset(corner, fromEdge - 1) - 1);
                canvas.span(x + inset, x + inner, row, grey);
                canvas.span(right - inner, right - inset, row, grey);
            }
        }
    }

    static void interior(Canvas canvas, int[] xs, int[] ys, int grey) {
        Area visible = canvas.visible();
        double[] crossings = new double[xs.length];
        for (int y = visible.y(); y < visible.y() + visible.height(); y++) {
            int count = 0;
            for (int i = 0; i < xs.length; i++) {
                int j = (i + 1) % xs.length;
                if ((ys[i] <= y) != (ys[j] <= y)) {
                    crossings[count++] = between(xs[i], xs[j], (long) y - ys[i], (long) ys[j] - ys[i]);
                }
            }
            Arrays.sort(crossings, 0, count);
            for (int i = 0; i < count; i += 2) {
                canvas.span((long) Math.ceil(crossings[i]), (long) Math.floor(crossings[i + 1]), y, grey);
            }
        }
    }

    /** Returns how many pixels a corner takes from a row. It keeps those within half a pixel of its radius. */
    private static long inset(long radius, long fromEdge) {
        long rise = radius - fromEdge;
        return rise <= 0 ? 0 : radius - (long) Math.sqrt((double) (radius * radius + radius - rise * rise));
    }

    private static double between(long from, long to, long step, long steps) {
        return steps == 0 ? (double) from : from + (double) (to - from) * step / steps;
    }
}
