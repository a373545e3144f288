package org.panelwire.screens;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.panelwire.graphics.Align;
import org.panelwire.graphics.Canvas;
import org.panelwire.graphics.FixedFont;
import org.panelwire.graphics.TextStyle;

/** Text in the largest font that fits. */
record Label(String words) implements Widget {
    private static final Pattern SPACE = Pattern.compile("\\s+");

    @Override
    public void draw(Canvas canvas, Page page) {
        canvas.text(words, Style.whole(canvas), style(canvas).aligned(Align.START, Align.CENTER));
    }

    @Override
    public List<String> text(Page page) {
        return words.lines().toList();
    }

    /** Prefers whole lines, then whole words, and the tiny font only to losing text. */
    private TextStyle style(Canvas canvas) {
        List<FixedFont> legible = Style.downFrom(FixedFont.SIZE_10X20).stream()
                .filter(font -> font != FixedFont.SIZE_4X6)
                .toList();
        int longestWord =
                SPACE.splitAsStream(words).mapToInt(String::length).max().orElse(0);
        List<TextStyle> choices = new ArrayList<>();
        legible.forEach(font -> choices.add(TextStyle.of(font)));
        legible.stream()
                .filter(font -> font == Style.SMALL || longestWord <= canvas.width() / font.cellWidth())
                .forEach(font -> choices.add(TextStyle.of(font).wrapped()));
        choices.add(TextStyle.of(FixedFont.SIZE_4X6).wrapped());
        return choices.stream()
                .filter(style -> style.fits(words, canvas.width(), canvas.height()))
                .findFirst()
                .orElse(TextStyle.of(Style.SMALL).wrapped());
    }
}
