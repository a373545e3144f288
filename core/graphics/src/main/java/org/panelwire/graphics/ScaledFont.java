package org.panelwire.graphics;

import org.panelwire.api.display.Area;
import org.panelwire.api.display.Frame;

/** A font whose pixels are squares. */
record ScaledFont(Font base, int factor) implements Font {
    @Override
    public int ascent() {
        return base.ascent() * factor;
    }

    @Override
    public int height() {
        return base.height() * factor;
    }

    @Override
    public int width(String text) {
        return Shapes.saturate((long) base.width(text) * factor);
    }

    @Override
    public boolean has(int codePoint) {
        return base.has(codePoint);
    }

    @Override
    public void draw(Canvas canvas, String text, int x, int y, int grey) {
        Canvas.checkGrey(grey);
        // Only the visible part is drawn small, so a long marquee needs no large frame.
        Area visible = canvas.visible();
        int column = Shapes.saturate(Math.floorDiv((long) visible.x() - x, factor));
        int row = Shapes.saturate(Math.floorDiv((long) visible.y() - y, factor));
        Frame small = new Frame(visible.width() / factor + 2, visible.height() / factor + 2);
        base.draw(new Canvas(small), text, -column, -row, Frame.WHITE);
        for (int v = visible.y(); v < visible.y() + visible.height(); v++) {
            for (int u = visible.x(); u < visible.x() + visible.width(); u++) {
                canvas.blend(u, v, grey, small.get(shrink(u, x, column), shrink(v, y, row)));
            }
        }
    }

    private int shrink(int position, int origin, int first) {
        return (int) Math.max(0, Math.min(Integer.MAX_VALUE, Math.floorDiv((long) position - origin, factor)) - first);
    }
}
