package org.panelwire.driverkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class RamLayoutsTest {
    @Property(seed = "1", tries = 200)
    void pagesStackEightPixelsWithBitZeroUppermost(@ForAll @IntRange(min = 1, max = 132) int width, @ForAll long seed) {
        byte[] pixels = new byte[width * 16];
        new Random(seed).nextBytes(pixels);
        byte[] cells = new byte[width + 3];

        RamLayouts.pages().pack(pixels, width * 8, width, cells, 3);

        for (int y = 0; y < 8; y++) {
            for (int x = 0; x < width; x++) {
                boolean lit = (pixels[(8 + y) * width + x] & 0xFF) >= 128;
                assertThat(cells[3 + x] >> y & 1).isEqualTo(lit ? 1 : 0);
            }
        }
    }

    @Test
    void nibblesFollowTheDatasheetsExample() {
        byte[] cells = new byte[2];
        RamLayouts.nibbles(4).pack(new byte[] {17, 34, 51, 68}, 0, 4, cells, 0);
        assertThat(cells).containsExactly(0x12, 0x34);
    }

    @Property(seed = "2")
    void nibblesTakeTheNearestLevel(@ForAll @IntRange(max = 255) int grey) {
        byte[] pixels = new byte[18];
        new Random(grey).nextBytes(pixels);
        pixels[grey % 8] = (byte) grey;
        pixels[17] = (byte) grey;
        byte[] cells = new byte[9];

        RamLayouts.nibbles(2).pack(pixels, 0, 18, cells, 0);

        for (int x = 0; x < 18; x++) {
            int level = (cells[x / 2] >> (x % 2 == 0 ? 4 : 0)) & 0xF;
            assertThat(Math.abs(level * 17 - (pixels[x] & 0xFF))).isLessThanOrEqualTo(8);
        }
    }
}
