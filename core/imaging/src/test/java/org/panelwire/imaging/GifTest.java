package org.panelwire.imaging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.panelwire.imaging.Samples.hex;
import static org.panelwire.imaging.Samples.join;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;

class GifTest {
    /** A screen of 4 x 1, with the palette 0, 85, 170, 255 and white named as the background. */
    private static final byte[] HEADER = hex("474946383961 0400 0100 81 03 00 000000 555555 aaaaaa ffffff");

    /** One pixel, coded as clear, index, end. Index 1 is transparent. */
    private static byte[] dot(int x, int index, int disposal, int centiseconds) {
        return hex(String.format(
                "21f904 %02x %02x00 01 00  2c %02x00 0000 0100 0100 00  02 02 %02x01 00",
                (disposal << 2) | 1, centiseconds, x, 0x44 | (index << 3)));
    }

    @Test
    void offsetsTransparencyDisposalAndDelays() throws IOException {
        byte[] file = join(
                HEADER,
                dot(0, 2, 1, 5),
                dot(0, 3, 3, 0),
                dot(1, 3, 2, 200),
                dot(0, 1, 1, 2),
                dot(9, 3, 2, 2),
                hex("3b"));
        List<TimedFrame> pictures = Samples.pictures(file, 4, 1, 16);
        assertThat(pictures)
                .extracting(p -> HexFormat.of().formatHex(p.frame().pixels()))
                .containsExactly("aa000000", "ff000000", "aaff0000", "aa000000", "aa000000");
        assertThat(pictures).extracting(p -> p.delay().toMillis()).containsExactly(50L, 100L, 2000L, 20L, 20L);
    }

    @Test
    void anAnimationIsReadOnlyAsFarAsItIsPlayed() throws IOException {
        byte[][] frames = new byte[50_000][];
        Arrays.fill(frames, dot(0, 3, 1, 2));
        byte[] file = join(HEADER, join(frames));
        ByteArrayInputStream in = new ByteArrayInputStream(file);
        try (ImageSequence sequence = ImageSequence.open(in, "long")) {
            for (int i = 0; i < 100; i++) {
                assertThat(sequence.next(4, 1, 2)).isPresent();
            }
            assertThat(file.length - in.available()).isLessThan(50_000);
        }
    }
}
