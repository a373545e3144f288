package org.panelwire.screens;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.panelwire.api.display.Area;
import org.panelwire.api.display.Frame;
import org.panelwire.graphics.Align;
import org.panelwire.graphics.Canvas;
import org.panelwire.graphics.FixedFont;

/** Where the parts of a menu are, for drawing them and for finding the one under a finger. */
record MenuView(int width, int height, MenuPosition position, Page page) {
    private static final FixedFont FONT = FixedFont.SIZE_6X10;
    private static final int PADDING = 3;
    private static final int TEXT_ROWS = 3;

    /** Returns how many items are shown at once. */
    int room() {
        return Math.max(1, (height - headingHeight()) / rowHeight());
    }

    OptionalInt rowAt(Gesture.Tap tap, MenuPosition.Level level) {
        return IntStream.concat(IntStream.of(MenuPosition.HEADING), shown(position, level, room()))
                .filter(index -> Style.contains(row(index, width), tap))
                .findFirst();
    }

    OptionalInt buttonAt(Gesture.Tap tap, MenuDialog dialog) {
        return IntStream.range(0, dialog.buttons().size())
                .filter(index -> Style.contains(button(index, dialog), tap))
                .findFirst();
    }

    void draw(Canvas canvas, MenuPosition.Level level) {
        if (position.dialog != null) {
            drawDialog(canvas, position.dialog);
            return;
        }
        int count = level.items().size();
        int rowWidth = width - (count > room() ? 5 : 1);
        Area heading = row(MenuPosition.HEADING, width - 1);
        Widgets.title(level.heading()).draw(canvas.region(padded(heading)), page);
        shown(position, level, room())
                .forEach(index -> drawItem(canvas, level.items().get(index), padded(row(index, rowWidth))));
        if (position.byKnob && position.index != MenuPosition.HEADING) {
            position.countdown.highlight(canvas, row(position.index, rowWidth), page);
        } else if (position.byKnob && !position.path.isEmpty()) {
            position.countdown.highlight(canvas, heading, page);
        }
        if (count > room()) {
            int track = room() * rowHeight() - 1;
            int thumb = Math.max(3, track * room() / count);
            int top = headingHeight() + (track - thumb) * position.firstShown / (count - room());
            canvas.fillRectangle(width - 3, top, 2, thumb, Style.muted(page));
        }
    }

    static List<String> text(MenuPosition position, MenuPosition.Level level, Page page) {
        List<String> lines = new ArrayList<>();
        String dots = position.countdown.dots(page);
        MenuDialog dialog = position.dialog;
        if (dialog != null) {
            lines.addAll(dialog.body(page).text(page));
            lines.add("> " + dialog.buttons().get(dialog.chosen()) + dots);
            return lines;
        }
        lines.add(level.heading() + (position.index == MenuPosition.HEADING ? dots : ""));
        shown(position, level, TEXT_ROWS).forEach(index -> {
            MenuItem item = level.items().get(index);
            String row = (item.label() + " " + item.note()).strip();
            lines.add(index == position.index ? "> " + row + dots : "  " + row);
        });
        return lines;
    }

    private static IntStream shown(MenuPosition position, MenuPosition.Level level, int room) {
        position.scroll(level, room);
        return IntStream.range(position.firstShown, Math.min(level.items().size(), position.firstShown + room));
    }

    private void drawItem(Canvas canvas, MenuItem item, Area box) {
        int half = box.width() / 2;
        Area end = new Area(box.x() + box.width() - half, box.y(), half, box.height());
        int note = Style.fit(canvas, item.note(), end, FONT, Align.END, Frame.WHITE);
        Area start = Style.area(box.x(), box.y(), box.width() - (note == 0 ? 0 : note + 4), box.height());
        Style.fit(canvas, item.label(), start, FONT, Align.START, Frame.WHITE);
    }

    private void drawDialog(Canvas canvas, MenuDialog dialog) {
        dialog.body(page)
                .draw(canvas.region(Style.area(0, 0, width, button(0, dialog).y() - 1)), page);
        for (int i = 0; i < dialog.buttons().size(); i++) {
            Area touched = button(i, dialog);
            Area box = Style.area(touched.x(), touched.y(), touched.width() - 2, touched.height() - 1);
            Style.fit(canvas, dialog.buttons().get(i), box, FONT, Align.CENTER, Frame.WHITE);
            if (!position.byKnob) {
                canvas.roundedRectangle(box.x(), box.y(), box.width(), box.height(), 2, Style.muted(page));
            } else if (i == dialog.chosen()) {
                position.countdown.highlight(canvas, box, page);
            }
        }
    }

    private Area row(int index, int rowWidth) {
        return index == MenuPosition.HEADING
                ? Style.area(0, 0, rowWidth, headingHeight())
                : Style.area(0, headingHeight() + (index - position.firstShown) * rowHeight(), rowWidth, rowHeight());
    }

    private Area button(int index, MenuDialog dialog) {
        int each = width / dialog.buttons().size();
        int tall = isLow() ? 13 : 18;
        return new Area(index * each, height - tall, each, tall);
    }

    /** Leaves out the rows and columns that the highlight's outline takes. */
    private static Area padded(Area row) {
        return Style.area(row.x() + PADDING, row.y() + 1, row.width() - 2 * PADDING, row.height() - 2);
    }

    private boolean isLow() {
        return height < 48;
    }

    private int headingHeight() {
        return isLow() ? 10 : 12;
    }

    private int rowHeight() {
        return isLow() ? 11 : 13;
    }
}
