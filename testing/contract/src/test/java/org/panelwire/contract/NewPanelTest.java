package org.panelwire.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.panelwire.api.display.Frame;
import org.panelwire.api.display.PixelDisplay;
import org.panelwire.contract.internal.Harness;
import org.panelwire.contract.internal.Pictures;
import org.panelwire.driver.ssd1306.internal.Ssd1306Driver;
import org.panelwire.driver.ssd1309.internal.Ssd1309Driver;
import org.panelwire.driver.ssd1322.internal.Ssd1322Driver;
import org.panelwire.runtime.internal.settings.RawSettings;
import org.panelwire.runtime.internal.settings.SettingsFile;

/** Glass that no model describes works with a settings file alone. The emulator bonds it to the middle segments. */
class NewPanelTest {
    private final Harness harness = new Harness();

    @TempDir
    Path folder;

    @BeforeEach
    void addDrivers() {
        Stream.of(new Ssd1306Driver(), new Ssd1309Driver(), new Ssd1322Driver())
                .forEach(driver -> harness.addDriver(driver, "1.0.0"));
    }

    @AfterEach
    void close() {
        harness.close();
    }

    @Test
    void theGuidesFileWorks() throws IOException {
        Path trace = folder.resolve("trace");
        Frame frame = show(Guide.blocks("properties").get(0) + "trace = " + trace);

        assertThat(List.of(frame.width(), frame.height())).containsExactly(72, 40);
        Pictures.assertSame(harness.panel("new").glass(), frame);
        assertThat(harness.panel("new").violations()).isEmpty();
        assertThat(Files.readString(trace)).contains("d5f0", "db20").doesNotContain("d580", "db30");
    }

    @Test
    void withoutItsOffsetThePictureIsWrong() throws IOException {
        Frame frame = show(Guide.blocks("properties").get(0).replaceAll("column.offset.*", ""));

        assertThat(harness.panel("new").glass()).isNotEqualTo(frame);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "model=ssd1306-128x64 bus=i2c-1 width=64 height=48 column.offset=32",
                "model=ssd1306-128x32 bus=i2c-1 width=96 height=16 column.offset=16 com.pins=sequential",
                "model=ssd1309-128x64 bus=spidev0.0 pin.dc=24 height=56 init=D9,F1",
                "model=ssd1322-256x64 bus=spidev0.0 pin.dc=24 width=128 column.offset=176",
                "model=ssd1322-256x64 bus=spidev0.0 pin.dc=24 width=480 column.offset=0"
            })
    void otherGlassWorks(String settings) throws IOException {
        Frame frame = show(settings.replace(' ', '\n'));

        Pictures.assertSame(harness.panel("new").glass(), frame);
        assertThat(harness.panel("new").violations()).isEmpty();
    }

    private Frame show(String settings) throws IOException {
        Path file = Files.writeString(folder.resolve("panelwire.device-new.cfg"), settings);
        harness.devices().configure("new", RawSettings.of(SettingsFile.read(file)));
        harness.settle();
        PixelDisplay display = harness.display("new");
        Frame frame = Pictures.noise(display, new Random(1));
        assertThat(harness.finish(display.show(frame)))
                .as(display.status().message())
                .isCompleted();
        return frame;
    }
}
