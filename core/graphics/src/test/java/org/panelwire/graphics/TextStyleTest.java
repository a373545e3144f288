package org.panelwire.graphics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panelwire.api.display.Area;

class TextStyleTest {
    private static final TextStyle PLAIN = TextStyle.of(FixedFont.SIZE_4X6);

    @ParameterizedTest
    @CsvSource({
        "one two three,7,9,one two|three", "one    two,4,9,one|two", "abcdefghij,4,9,abcd|efgh|ij",
                "set-point,6,9,set-|point",
        "low -12.5,6,9,low|-12.5", "one two three four,7,2,one two|three…", "😀😀😀,2,9,😀😀|😀", "a\tb,9,9,a   b"
    })
    void wraps(String text, int columns, int rows, String expected) {
        assertThat(String.join("|", PLAIN.wrapped().lines(text, 4 * columns, 6 * rows)))
                .isEqualTo(expected);
    }

    @Test
    void whatIsLeftOutIsMarked() {
        assertThat(PLAIN.lines("abcdefgh\nij\nk\nl", 20, 18)).containsExactly("abcd…", "ij", "k…");
        assertThat(PLAIN.fits("abcde", 20, 6)).isTrue();
        assertThat(PLAIN.fits("abcde", 19, 6)).isFalse();
        assertThat(PLAIN.fits("abcde", 20, 5)).isFalse();
    }

    @Test
    void aligns() {
        Area box = new Area(2, 3, 20, 16);
        assertThat(Art.drawn(30, 30, c -> c.text("ab", box, PLAIN.grey(85).aligned(Align.END, Align.CENTER))))
                .isEqualTo(Art.drawn(30, 30, c -> c.text("ab", 14, 8, FixedFont.SIZE_4X6, 85)));
    }

    @Property(tries = 300, seed = "1")
    void wrappingLosesNothingAndOverflowsNowhere(@ForAll long seed, @ForAll @IntRange(min = 4, max = 60) int width) {
        String[] pieces = {"a", "word", "-", " ", "  ", "\n", "\r\n", "\t", "😀", "e\u0301"};
        String text = new Random(seed)
                .ints(30, 0, pieces.length)
                .mapToObj(i -> pieces[i])
                .collect(Collectors.joining());
        List<String> lines = PLAIN.wrapped().lines(text, width, 9999);
        assertThat(String.join("", lines).replace(" ", "")).isEqualTo(text.replaceAll("\\s", ""));
        assertThat(lines).allMatch(line -> FixedFont.SIZE_4X6.width(line) <= width);
    }
}
