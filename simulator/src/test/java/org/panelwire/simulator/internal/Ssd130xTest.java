package org.panelwire.simulator.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.panelwire.simulator.internal.Rig.MS;
import static org.panelwire.simulator.internal.Rig.write;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panelwire.api.bus.BusKind;
import org.panelwire.api.bus.I2cDevice;
import org.panelwire.api.bus.SpiBus;
import org.panelwire.api.bus.SpiDevice;
import org.panelwire.api.display.Effect;
import org.panelwire.simulator.internal.pixel.SolomonEmulator;

class Ssd130xTest {
    private final Rig rig = new Rig();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # Commands before | data | commands after | lit pixels
            b20511            | 0180   | e3   | 21,16 22,23
            0f17              | 0102   | e3   | 127,1
            2000210a0b220102  | 010101 | e3   | 10,8 11,8 10,16
            2001210a0b220102  | 010101 | e3   | 10,8 11,8 10,16
            2000210a0a220101  | 0102   | e3   | 10,9
            a0                | 01     | e3   | 127,0
            e3                | 01     | a0   | 0,0
            e3                | 01     | c0   | 0,63
            e3                | 01     | 48   | 0,56
            e3                | 01     | d304 | 0,60
            e3                | 01     | a81f | 0,32
            e3                | 02     | da02 | 0,2
            e3                | 01     | da32 | 0,1
            e3                | 02     | d601 | 0,2 0,3
            e3                | 01     | ae   | ''
            """)
    void mapsRamToGlassAsTheDatasheetSays(String before, String data, String after, String lit) throws Exception {
        I2cDevice chip = rig.litSsd130x("ssd1306-128x64");
        write(chip, "00" + before);
        write(chip, "40" + data);
        write(chip, "00" + after);
        assertThat(rig.lit()).isEqualTo(lit);
        assertThat(rig.panel().violations()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            ssd1309-128x64,   8d10,                  no command 8D
            ssd1306-128x64,   ad,                    no command AD
            ssd1306-128x64,   2003,                  mode 3
            ssd1306-128x64,   2000b0,                belongs to page mode
            ssd1306-128x64,   21007f,                does not belong to page mode
            ssd1306-128x64,   d9f0,                  no clocks
            ssd1306-128x64,   a80e,                  16 rows
            ssd1306-128x64,   8d10af,                charge pump off
            MDOD128064A1D-YM, 8d14,                  own supply
            MDOD128064A1D-YM, 8100,                  contrast from 01
            ssd1306-128x64,   260000000701ff,        fixed byte
            ssd1306-128x64,   260000000700ff2fa30040, while the chip was scrolling
            ssd1309-128x64,   2c0000010700007f2c0000010700007f, two frame periods
            """)
    void recordsWhatIsForbidden(String model, String commands, String complaint) throws Exception {
        write(rig.litSsd130x(model), "00" + commands);
        assertThat(rig.panel().violations()).singleElement().asString().contains(complaint);
    }

    @Test
    void ramStartsAsNoise() throws Exception {
        rig.bench.wired(Rig.wiring("p", "SSD1306-128X64", BusKind.I2C, "i2c-1", 0x3C));
        assertThat(rig.lit()).isEmpty();
        write(rig.i2c(0x3C), "00" + Rig.SSD1306_ON);
        assertThat(rig.lit().split(" ")).hasSizeBetween(3500, 4700);
    }

    @Test
    void argumentsMayComeInLaterMessagesAndControlBytesMayAlternate() throws Exception {
        I2cDevice chip = rig.litSsd130x("ssd1309-128x64");
        write(chip, "00 81");
        write(chip, "80af c001 80b1 400102");
        assertThat(rig.panel().brightness()).isEqualTo(0xAF);
        assertThat(rig.lit()).isEqualTo("0,0 1,8 2,9");
    }

    @Test
    void shortGlassNeedsSequentialPins() throws Exception {
        I2cDevice chip = rig.litSsd130x("ssd1306-128x32");
        write(chip, "80a8 801f 4002");
        assertThat(rig.lit()).isEqualTo("0,16");
        write(chip, "00 da02");
        assertThat(rig.lit()).isEqualTo("0,1");
    }

    @Test
    void smallGlassSitsInTheMiddle() throws Exception {
        write(rig.litSsd130x("ssd1306-128x64", "width=72", "height=40"), "80a8 8027 800c 8011 4001");
        assertThat(rig.lit()).isEqualTo("0,0");
        assertThat(rig.panel().glass().pixels()).hasSize(72 * 40);
    }

    @Test
    void scrollingMovesRamWithTime() throws Exception {
        I2cDevice chip = rig.litSsd130x("ssd1306-128x64");
        write(chip, "c001 00 270000000000ff 2f");
        rig.clock.pause(100 * MS); // Two steps of five frames at 107 Hz.
        assertThat(rig.panel().effects()).containsExactly(Effect.Kind.SCROLL);
        write(chip, "00 2e");
        rig.clock.pause(100 * MS);
        assertThat(rig.lit()).isEqualTo("126,0");
        write(chip, "00 290000000001 2f");
        rig.clock.pause(50 * MS);
        assertThat(rig.lit()).isEqualTo("127,63");
        write(chip, "4000");
        assertThat(rig.panel().violations()).containsExactly("RAM was written while the chip was scrolling.");
    }

    @Test
    void contentScrollMovesOneColumn() throws Exception {
        I2cDevice chip = rig.litSsd130x("ssd1309-128x64");
        write(chip, "c001 00 2c00000100000009");
        assertThat(rig.lit()).isEqualTo("1,0");
        rig.clock.pause(20 * MS);
        write(chip, "00 2d00000100000109");
        assertThat(rig.lit()).isEqualTo("9,0");
        assertThat(rig.panel().violations()).isEmpty();
    }

    @Test
    void fadeDimsButLeavesTheSnapshot() throws Exception {
        I2cDevice chip = rig.litSsd130x("MDOD128064A1D-YM");
        write(chip, "c001 00 2320");
        rig.clock.pause(5000 * MS);
        assertThat(rig.panel().brightness()).isZero();
        assertThat(rig.lit()).isEqualTo("0,0");
        write(chip, "00 2300");
        assertThat(rig.panel().brightness()).isEqualTo(0x7F);
    }

    @Test
    void lockShutsCommandsAndRam() throws Exception {
        I2cDevice chip = rig.litSsd130x("ssd1309-128x64");
        write(chip, "80fd 8016 80ae c0ff 80fd 8012 c001");
        assertThat(rig.lit()).isEqualTo("0,0");
    }

    @Property(tries = 60, seed = "1306")
    void anyBytesLeaveAWorkingChipAndABoundedRecord(@ForAll long seed, @ForAll @IntRange(max = 6) int model)
            throws Exception {
        Rig own = new Rig();
        own.bench.wired(Rig.wiring("p", new SolomonEmulator().models().get(model), BusKind.SPI_3_WIRE, "spidev0.0", 0));
        SpiDevice spi = own.buses.get(SpiBus.class, "spidev0.0").open(1_000_000, 0);
        byte[] noise = new byte[4096];
        Random random = new Random(seed);
        for (int i = 0; i < 4; i++) {
            random.nextBytes(noise);
            spi.write(noise, 0, noise.length);
            own.clock.pause(70 * MS);
            assertThat(own.panel().glass().width()).isIn(128, 256);
        }
        assertThat(own.panel().violations()).hasSizeBetween(1, 100);
    }
}
