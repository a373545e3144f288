package org.panelwire.driver.ssd1322.internal.serial;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.panelwire.api.display.SmartFont;
import org.panelwire.api.driver.Settings;

/** Expected values are from the Midas sheet's font tables and the character sets' own code charts. */
class FontsTest {
    private static final TextEncoder ENCODER = new TextEncoder(new Settings(Map.of()));

    static SmartFont font(int number) {
        return Fonts.ALL.stream()
                .filter(font -> font.number() == number)
                .findFirst()
                .orElseThrow();
    }

    @Test
    void hasTheSheetsFortyEightFonts() {
        assertThat(Fonts.ALL.stream()
                        .map(font ->
                                font.number() + ":" + (font.proportional() ? "" : font.width() + "x") + font.height()))
                .containsExactly(
                        ("0:8x16 1:24x24 2:8x16 3:12x24 4:8x16 5:12x24 8:4x6 9:5x8 10:5x12 11:6x8 12:6x10 13:7x12 "
                                        + "14:8x8 15:8x12 16:8x12 17:8x14 18:8x15 19:10x16 20:12x16 21:12x20 22:16x26 23:22x36 24:24x40 "
                                        + "25:32x53 26:12 27:14 28:16 29:20 30:24 31:32 32:40 33:48 34:20x20 35:35x32 36:35x48 37:16 "
                                        + "38:20 39:24 40:32 41:40 42:52 43:12 44:16 45:20 46:24 47:32 48:48 49:64")
                                .split(" "));
    }

    @ParameterizedTest
    @CsvSource({
        "0, A日本ｱ, 41 93 FA 96 7B B1",
        "2, 中文A, A4 A4 A4 E5 41",
        "4, 中文A, D6 D0 CE C4 41",
        "4, 體😀, 3F 3F",
        "15, Жя, C6 FF",
        "16, °é€, F8 82 3F",
        "28, a°, 61 3F",
        "44, Āğé€, 80 9F E9 3F"
    })
    void encodesForTheFont(int number, String text, String bytes) {
        assertThat(Line.HEX.formatHex(ENCODER.encode(font(number), text))).isEqualTo(bytes);
    }

    @Test
    void settingsChooseOtherCharacterSets() {
        TextEncoder other = new TextEncoder(
                new Settings(Map.of("font.standard.charset", "iso-8859-1", "font.cyrillic.charset", "ibm866")));
        assertThat(Line.HEX.formatHex(other.encode(font(16), "°é\0"))).isEqualTo("B0 E9 3F");
        assertThat(Line.HEX.formatHex(other.encode(font(15), "Ж"))).isEqualTo("86");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 2, 4, 15, 16, 28, 44})
    void everyCharacterTakesTheBytesThatTheCatalogueSays(int number) {
        SmartFont font = font(number);
        for (int codePoint = 0; codePoint < 0x10100; codePoint += codePoint < 0x2700 ? 1 : 7) {
            byte[] bytes = ENCODER.encode(font, Character.toString(codePoint));
            boolean marked = bytes[0] == '?' && codePoint != '?';
            if (bytes.length != (font.isDoubleByte(codePoint) ? 2 : 1)
                    || marked == font.has(codePoint)
                    || bytes[0] == 0) {
                throw new AssertionError(
                        String.format("U+%04X became %s in %s", codePoint, Line.HEX.formatHex(bytes), font));
            }
        }
    }
}
