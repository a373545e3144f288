package org.panelwire.screens;

import java.util.List;
import org.panelwire.api.display.Frame;
import org.panelwire.graphics.Align;
import org.panelwire.graphics.Canvas;

/** One line of text. A heading is followed by a rule, which unlike an inverted bar does not burn in. */
record Line(String words, boolean heading) implements Widget {
    @Override
    public void draw(Canvas canvas, Page page) {
        int end = Style.fit(canvas, words, Style.whole(canvas), Style.body(page), Align.START, Frame.WHITE);
        if (heading) {
            canvas.fillRectangle(end + 3, canvas.height() / 2 - 1, canvas.width() - end - 4, 1, Style.muted(page));
        }
    }

    @Override
    public int height(Page page) {
        return Style.body(page).height();
    }

    @Override
    public List<String> text(Page page) {
        return List.of(Style.oneLine(words));
    }
}
