package org.panelwire.simulator.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.panelwire.simulator.internal.Rig.MS;

import java.awt.image.Raster;
import java.io.ByteArrayInputStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panelwire.api.bus.BusException;
import org.panelwire.api.bus.BusKind;
import org.panelwire.api.bus.GpioLines;
import org.panelwire.api.bus.SpiBus;
import org.panelwire.api.bus.SpiDevice;

class Ssd1322Test {
    private final Rig rig = new Rig();
    private SpiDevice spi;
    private GpioLines lines;

    @BeforeEach
    void wire() throws Exception {
        rig.bench.wired(
                Rig.wiring("p", "MDOB256064B1V-WM", BusKind.SPI_4_WIRE, "spidev0.0", 0, "pin.dc=24", "pin.reset=25"));
        spi = rig.buses.get(SpiBus.class, "spidev0.0").open(8_000_000, 0);
        lines = rig.gpio().openOutputs("test", new int[] {24, 25}, 2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a01411 151c1c 5c1234             | 0,0=1 1,0=2 2,0=3 3,0=4
            a01011 151c1c 5c4321             | 0,0=1 1,0=2 2,0=3 3,0=4
            a00611 151c1c 5c1234             | 252,63=4 253,63=3 254,63=2 255,63=1
            a00211 151c1c 5c1234             | 252,63=1 253,63=2 254,63=3 255,63=4
            a01511 151c1d 750203 5cf000f000f000 | 0,2 4,2 0,3
            151c1c 754040 5cf000             | ''
            151c1c 754040 5cf000 a140        | 0,0
            151c1c 750505 5cf000 a202        | 0,3
            151c1c 5cf000f000 a80105         | 0,1
            151c1c 5cf000 a4                 | ''
            151c1c fd16 5cf000 fd12 5c0f00   | 1,0
            """)
    void mapsRamToGlassAsTheDatasheetSays(String commands, String lit) throws Exception {
        start();
        send(commands);
        assertThat(rig.lit()).isEqualTo(lit);
        assertThat(rig.panel().violations()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            e3,        no command E3
            151c af,   cut short
            5c12 af,   half a column
            af00,      5C first
            b1f0,      too short
            ca7f,      at most 64 rows
            150078,    not 78
            b8000102030405060708090a0b0c0d0d 00, strictly rising
            b8000102030405060708090a0b0c0d0e 5c0000, not followed by 00
            """)
    void recordsWhatIsForbidden(String commands, String complaint) throws Exception {
        start();
        send(commands);
        assertThat(rig.panel().violations()).singleElement().asString().contains(complaint);
    }

    @Test
    void checksPowerAndResetTimes() throws Exception {
        rig.clock.pause(299 * MS);
        send("ae");
        lines.set(2, 0);
        send("af");
        rig.clock.pause(99_000);
        lines.set(2, 2);
        assertThat(rig.panel().violations())
                .containsExactly(
                        "The first command came 299 ms after power-up, but must wait 300 ms.",
                        "The first command came before RES# had been pulsed.",
                        "Bytes were sent while RES# was low.",
                        "RES# was low for 99 us, but needs 100 us.");
    }

    @Test
    void resetKeepsRamAndIsCounted() throws Exception {
        start();
        send("151c1c 5cf000 ae ae af");
        pulseReset();
        assertThat(rig.panel().isOn()).isFalse();
        send("a01411 ca3f af");
        assertThat(rig.lit()).isEqualTo("0,0");
        assertThat(rig.panel().resets()).isEqualTo(2);
        assertThat(rig.panel().displayOffs()).isEqualTo(1);
    }

    @Test
    void pngHoldsTheGlass() throws Exception {
        start();
        send("151c1c 5c1234 a7");
        Raster png = ImageIO.read(new ByteArrayInputStream(rig.panel().png())).getRaster();
        assertThat(png.getSamples(0, 0, 5, 1, 0, new int[5])).containsExactly(238, 221, 204, 187, 255);
        assertThat((byte[]) png.getDataElements(0, 0, 256, 64, null))
                .isEqualTo(rig.panel().glass().pixels());
    }

    private void start() throws BusException {
        pulseReset();
        send("a01411 ca3f 5c");
        lines.set(1, 1);
        for (int i = 0; i < 8; i++) {
            spi.write(new byte[3840], 0, 3840);
        }
        send("af");
    }

    private void pulseReset() throws BusException {
        lines.set(2, 0);
        rig.clock.pause(100_000);
        lines.set(2, 2);
        rig.clock.pause(300 * MS);
    }

    /** Each word is an opcode and then its data. */
    private void send(String commands) throws BusException {
        for (String command : commands.split(" +", -1)) {
            lines.set(1, 0);
            Rig.write(spi, command.substring(0, 2));
            lines.set(1, 1);
            Rig.write(spi, command.substring(2));
        }
    }
}
