package org.panelwire.imaging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.panelwire.api.display.Area;
import org.panelwire.api.display.Frame;
import org.panelwire.graphics.Canvas;
import org.panelwire.graphics.Font;

/** Needs a system font, so it runs only when given one: {@code -Dtruetype=/path/to/DejaVuSans.ttf}. */
@Tag("truetype")
class TrueTypeFontTest {
    private final Path file = Path.of(System.getProperty("truetype"));

    @Test
    void drawsAntiAliasedWithinWhatItMeasures() throws IOException {
        Font font = TrueTypeFont.read(file, 12).withSize(24);
        Frame whole = new Frame(128, 64);
        new Canvas(whole).text("21 °C", 5, 7, font, 255);
        Frame clipped = new Frame(128, 64);
        new Canvas(clipped)
                .region(new Area(5, 7, font.width("21 °C"), font.height()))
                .text("21 °C", 0, 0, font, 255);
        assertThat(clipped).isEqualTo(whole);
        assertThat(Arrays.stream(Samples.greys(whole)).distinct())
                .contains(0, 255)
                .hasSizeGreaterThan(16);
    }

    @Test
    void whatIsNoFontGetsASentence() {
        assertThatThrownBy(() -> TrueTypeFont.read(new ByteArrayInputStream(new byte[99]), "a.ttf", 12))
                .hasMessage("a.ttf is not a whole TrueType or OpenType font.");
    }
}
