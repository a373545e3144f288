package org.panelwire.driver.ssd1322.internal.serial;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.panelwire.api.display.SmartFont;

/** The Midas sheet's font tables 1 and 2. There are no fonts 6 and 7. */
final class Fonts {
    static final String STANDARD_SET = "IBM437";
    static final String CYRILLIC_SET = "windows-1251";
    static final String DROID_SET = "ISO-8859-1 with U+0100 to U+011F";

    private static final String ASCII = range(0x20, 0x7E);
    private static final String HALF_WIDTH_KATAKANA = range(0xFF61, 0xFF9F);

    static final List<SmartFont> ALL = catalogue();

    private Fonts() {}

    private static List<SmartFont> catalogue() {
        List<SmartFont> fonts = new ArrayList<>();
        fonts.add(doubleByte(0, "Mincho", 8, 16, "Shift_JIS", ASCII + HALF_WIDTH_KATAKANA));
        // As printed, though the other fonts' one-byte characters are half as wide as they are high.
        fonts.add(doubleByte(1, "Mincho", 24, 24, "Shift_JIS", ASCII + HALF_WIDTH_KATAKANA));
        fonts.add(doubleByte(2, "Ming", 8, 16, "Big5", ASCII));
        fonts.add(doubleByte(3, "Ming", 12, 24, "Big5", ASCII));
        fonts.add(doubleByte(4, "Standard", 8, 16, "GB2312", ASCII));
        fonts.add(doubleByte(5, "Standard", 12, 24, "GB2312", ASCII));

        int[][] standardSizes = {
            {4, 6}, {5, 8}, {5, 12}, {6, 8}, {6, 10}, {7, 12}, {8, 8}, {8, 12}, {8, 12}, {8, 14}, {8, 15}, {10, 16},
            {12, 16}, {12, 20}, {16, 26}, {22, 36}, {24, 40}, {32, 53}
        };
        String standard = printable(STANDARD_SET);
        int number = 8;
        for (int[] size : standardSizes) {
            fonts.add(
                    number == 15
                            ? new SmartFont(
                                    number,
                                    "Cyrillic",
                                    size[0],
                                    size[1],
                                    false,
                                    2,
                                    CYRILLIC_SET,
                                    printable(CYRILLIC_SET),
                                    false)
                            : new SmartFont(
                                    number, "Standard", size[0], size[1], false, 2, STANDARD_SET, standard, false));
            number++;
        }

        // The sheet gives no widths for proportional fonts, so no character is taken to be wider than it is high.
        for (int height : new int[] {12, 14, 16, 20, 24, 32, 40, 48}) {
            fonts.add(new SmartFont(number++, "Arial", height, height, true, 16, "US-ASCII", ASCII, false));
        }
        for (int[] size : new int[][] {{20, 20}, {35, 32}, {35, 48}}) {
            fonts.add(new SmartFont(number++, "LED", size[0], size[1], false, 16, "US-ASCII", ASCII, false));
        }
        for (int height : new int[] {16, 20, 24, 32, 40, 52}) {
            fonts.add(new SmartFont(number++, "Square", height, height, true, 16, "US-ASCII", ASCII, false));
        }
        String droid = ASCII + range(0x100, 0x11F) + range(0xA0, 0xFF);
        for (int height : new int[] {12, 16, 20, 24, 32, 48, 64}) {
            fonts.add(new SmartFont(number++, "Droid Sans", height, height, true, 4, DROID_SET, droid, false));
        }
        return List.copyOf(fonts);
    }

    private static SmartFont doubleByte(int number, String typeface, int width, int height, String set, String narrow) {
        return new SmartFont(number, typeface, width, height, false, 2, set, narrow, true);
    }

    private static String printable(String characterSet) {
        byte[] upperHalf = range(0x80, 0xFF).getBytes(StandardCharsets.ISO_8859_1);
        return ASCII + new String(upperHalf, Charset.forName(characterSet)).replace("\uFFFD", "");
    }

    private static String range(int first, int last) {
        return new String(IntStream.rangeClosed(first, last).toArray(), 0, last - first + 1);
    }
}
