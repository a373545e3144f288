package org.panelwire.graphics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.StringJoiner;
import java.util.function.Consumer;
import org.panelwire.api.display.Frame;

/** Small pictures as text: '#' is white, '.' is black and '+' is anything between. */
final class Art {
    private Art() {}

    static Frame drawn(int width, int height, Consumer<Canvas> drawing) {
        Frame frame = new Frame(width, height);
        drawing.accept(new Canvas(frame));
        return frame;
    }

    /** Checks a drawing against rows with spaces between them. */
    static void assertDraws(Consumer<Canvas> drawing, String rows) {
        String[] expected = rows.split(" ", -1);
        Frame frame = drawn(expected[0].length(), expected.length, drawing);
        StringJoiner actual = new StringJoiner("\n");
        for (int y = 0; y < frame.height(); y++) {
            StringBuilder row = new StringBuilder();
            for (int x = 0; x < frame.width(); x++) {
                row.append(frame.get(x, y) == 0 ? '.' : frame.get(x, y) == 255 ? '#' : '+');
            }
            actual.add(row);
        }
        assertThat(actual.toString()).isEqualTo(String.join("\n", expected));
    }
}
