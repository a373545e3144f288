package org.panelwire.graphics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panelwire.api.display.Frame;

class DitherTest {
    @Property(tries = 100, seed = "1")
    void leavesOnlyLevelsAndThenChangesNothing(@ForAll Dither dither, @ForAll boolean mono, @ForAll long seed) {
        Frame frame = new Frame(19, 7);
        new Random(seed).nextBytes(frame.pixels());
        dither.apply(frame, mono ? 2 : 16);
        for (byte pixel : frame.pixels()) {
            assertThat((pixel & 0xFF) % (mono ? 255 : 17)).isZero();
        }
        Frame again = frame.copy();
        dither.apply(again, mono ? 2 : 16);
        assertThat(again).isEqualTo(frame);
    }

    @ParameterizedTest
    @CsvSource({"ORDERED,2,2.5", "ORDERED,16,0.5", "ERROR_DIFFUSION,2,2.5", "ERROR_DIFFUSION,16,0.5"})
    void keepsTheAverageOfEveryGrey(Dither dither, int levels, double tolerance) {
        for (int grey = 0; grey < 256; grey++) {
            Frame frame = new Frame(64, 64);
            frame.fill(grey);
            dither.apply(frame, levels);
            double average = IntStream.range(0, 4096)
                    .map(i -> frame.pixels()[i] & 0xFF)
                    .average()
                    .orElseThrow();
            assertThat(average).isBetween(grey - tolerance, grey + tolerance);
        }
    }

    @Test
    void thresholdLightsFrom128() {
        Frame frame = new Frame(2, 1);
        frame.set(0, 0, 127);
        frame.set(1, 0, 128);
        Dither.THRESHOLD.apply(frame, 2);
        assertThat(frame.pixels()).containsExactly(0, -1);
    }
}
