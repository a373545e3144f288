package org.panelwire.simulator.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;
import static org.panelwire.simulator.internal.Rig.assertFails;
import static org.panelwire.simulator.internal.Rig.wiring;
import static org.panelwire.simulator.internal.Rig.write;

import java.nio.file.Path;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panelwire.api.Reason;
import org.panelwire.api.bus.BusKind;
import org.panelwire.api.bus.GpioChip;
import org.panelwire.api.bus.GpioLines;
import org.panelwire.api.bus.I2cBus;
import org.panelwire.api.bus.I2cDevice;
import org.panelwire.api.bus.SpiBus;
import org.panelwire.api.bus.SpiDevice;

class BusesTest {
    private static final int DC = 1 << 8;
    private static final int STROBE = 1 << 9;
    private static final int CS = 1 << 10;
    private final Rig rig = new Rig();

    @Test
    void threeWireTakesNineBitWords() throws Exception {
        rig.bench.wired(wiring("p", "ssd1309-128x64", BusKind.SPI_3_WIRE, "spidev0.0", 0));
        SpiDevice spi = rig.buses.get(SpiBus.class, "spidev0.0").open(10_000_000, 3);
        write(spi, "40 90 95 ee 37 1b 8d c6 e3"); // 81 42 AF, and five E3.
        assertThat(rig.panel().brightness()).isEqualTo(0x42);
        assertThat(rig.panel().isOn()).isTrue();
        assertThat(rig.panel().violations()).isEmpty();
        write(spi, "5700");
        assertThat(rig.panel().isOn()).isFalse();
        assertThat(rig.panel().violations()).containsExactly("Chip select rose after 7 of a word's 9 bits.");
    }

    @Test
    void panelsShareSpiAndDcByGpioChipSelect() throws Exception {
        rig.bench.wired(wiring("p", "ssd1309-128x64", BusKind.SPI_4_WIRE, "spidev0.0", 0, "pin.dc=1", "pin.cs=2"));
        rig.bench.wired(
                wiring("q", "ssd1309-128x64", BusKind.SPI_4_WIRE, "/dev/spidev0.0", 0, "pin.dc=GPIO1", "pin.cs=3"));
        rig.gpio().openOutputs("test", new int[] {1, 2, 3}, 0b010);
        SpiDevice spi = rig.buses.get(SpiBus.class, "spidev0.0").open(10_000_001, 1);
        write(spi, "af");
        assertFails(Reason.BUS_FAULT, () -> spi.write(new byte[4097], 0, 4097));
        assertThat(rig.panel().isOn()).isFalse();
        assertThat(rig.bench.panel("q").isOn()).isTrue();
        assertThat(String.join(" ", rig.bench.panel("q").violations())).contains("10000001 Hz", "mode 1", "4097 bytes");
    }

    @ParameterizedTest
    @CsvSource({"PARALLEL_6800, e, 0", "PARALLEL_8080, wr, 512"})
    void parallelLatchesOnTheTrailingEdge(BusKind kind, String strobe, int idle) throws Exception {
        rig.bench.wired(wiring(
                "p",
                "ssd1309-128x64",
                kind,
                kind.label(),
                0,
                "pin.data=0,1,2,3,4,5,6,7",
                "pin.dc=8",
                "pin." + strobe + "=9",
                "pin.cs=10"));
        GpioLines lines = rig.gpio().openOutputs("test", IntStream.range(0, 11).toArray(), idle | CS);
        lines.set(0xFF | STROBE, 0xAF | (STROBE - idle));
        lines.set(STROBE, idle);
        assertThat(rig.panel().isOn()).as("not selected").isFalse();
        lines.set(CS, 0);
        lines.set(STROBE, STROBE - idle);
        assertThat(rig.panel().isOn()).as("leading edge").isFalse();
        lines.set(STROBE, idle);
        assertThat(rig.panel().isOn()).isTrue();
        assertThat(rig.panel().violations()).isEmpty();

        lines.set(DC | STROBE, DC | (STROBE - idle));
        lines.set(0xFF | STROBE, idle);
        assertThat(String.join(" ", rig.panel().violations())).contains("strobe began", "latching edge");
        rig.panel().failAfter(0);
        lines.set(STROBE, STROBE - idle);
        assertFails(Reason.BUS_FAULT, () -> lines.set(STROBE, idle));
    }

    @Test
    void linesHaveNamesAndOneOwner() throws Exception {
        rig.bench.wired(wiring(
                "p",
                "ssd1309-128x64",
                BusKind.SPI_4_WIRE,
                "/dev/by-id/spi",
                0,
                "pin.dc=OLED_DC",
                "pin.reset=gpiochip1:200"));
        assertThat(rig.buses.get(SpiBus.class, "/dev/by-id/spi").node()).contains(Path.of("/dev/by-id/spi"));
        assertThat(rig.buses.get(GpioChip.class, "gpiochip1").lineNames()).hasSize(201);
        int[] dc = {rig.gpio().lineNames().indexOf("OLED_DC")};
        GpioLines lines = rig.gpio().openOutputs("first", dc, 0);
        assertThatThrownBy(() -> rig.gpio().openOutputs("second", dc, 0)).hasMessageContaining("in use by first");
        assertThat(rig.bench.openHandles()).isEqualTo(1);
        lines.close();
        lines.close();
        assertThat(rig.bench.openHandles()).isZero();
        assertFails(Reason.BUS_FAULT, () -> lines.set(1, 1));
        assertThat(rig.gpio().openOutputs("second", dc, 1).get()).isEqualTo(1);
    }

    @Test
    void pacedTransfersTakeBusTime() throws Exception {
        Rig paced = new Rig(true);
        paced.bench.wired(wiring("p", "ssd1306-128x64", BusKind.I2C, "i2c-1", 0x3C));
        write(paced.i2c(0x3C), "40" + "00".repeat(1024));
        assertThat(paced.clock.now() / Rig.MS).isEqualTo(23);
    }

    @Test
    void unplugNackAndBrownout() throws Exception {
        I2cDevice chip = rig.litSsd130x("ssd1306-128x64");
        rig.panel().nack(1);
        assertFails(Reason.NO_ANSWER, () -> write(chip, "40ff"));
        write(chip, "4001");
        assertThat(rig.lit()).isEqualTo("0,0");
        rig.panel().brownout();
        assertThat(rig.panel().isOn()).isFalse();
        write(chip, "00" + Rig.SSD1306_ON);
        assertThat(rig.lit()).hasSizeGreaterThan(1000);
        rig.panel().unplug();
        assertThat(rig.lit()).isEmpty();
        assertFails(Reason.NO_ANSWER, () -> write(chip, "00e3"));
        rig.panel().plug();
        byte[] status = new byte[1];
        chip.writeThenRead(new byte[1], status);
        assertThat(status[0] & 0x40).as("display off").isEqualTo(0x40);
    }

    @Test
    void aCutTransferLeavesItsCommandHalfRead() throws Exception {
        I2cDevice chip = rig.litSsd130x("ssd1306-128x64");
        rig.panel().failAfter(4);
        write(chip, "00e3");
        assertFails(Reason.BUS_FAULT, () -> write(chip, "008110"));
        write(chip, "00ae");
        assertThat(rig.panel().brightness()).isEqualTo(0xAE);
    }

    @Test
    void aVanishedBusKillsItsHandlesButNotItsChips() throws Exception {
        I2cDevice old = rig.litSsd130x("ssd1306-128x64");
        rig.panel().removeBus();
        assertThat(rig.buses.all()).isEmpty();
        rig.panel().clearFaults();
        assertFails(Reason.NO_BUS, () -> write(old, "4002"));
        write(rig.i2c(0x3C), "4001");
        assertThat(rig.lit()).isEqualTo("0,0");
    }

    @Test
    void aHungCallHoldsOnlyItsOwnBus() throws Exception {
        I2cDevice chip = rig.litSsd130x("ssd1306-128x64");
        rig.bench.wired(wiring("q", "ssd1309-128x64", BusKind.I2C, "i2c-2", 0x3C));
        rig.panel().hang();
        FutureTask<Boolean> call = new FutureTask<>(() -> {
            Thread.currentThread().interrupt();
            write(chip, "4001");
            return Thread.interrupted();
        });
        new Thread(call).start();
        await().until(rig.panel()::isHanging);
        write(rig.buses.get(I2cBus.class, "i2c-2").open(0x3C), "00af");
        assertThat(rig.lit()).isEmpty();
        rig.panel().resume();
        assertThat(call.get()).isTrue();
        assertThat(rig.lit()).isEqualTo("0,0");
    }
}
