package org.panelwire.transport.gpio.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.panelwire.api.bus.BusException;
import org.panelwire.api.bus.GpioLine;
import org.panelwire.api.bus.ParallelDevice;

class ParallelBusTest {
    private final Latch latch = new Latch(true, pin -> 0);

    private static List<GpioLine> data(Latch latch) {
        return IntStream.range(0, 8).mapToObj(latch::line).toList();
    }

    private static ParallelDevice open(StrobedBus bus, Latch latch, boolean allWired) throws BusException {
        boolean is8080 = bus.name().equals("8080");
        var control = new HashMap<>(Map.of("dc", latch.line(Latch.DC), is8080 ? "wr" : "e", latch.line(Latch.STROBE)));
        if (allWired) {
            control.put("cs", latch.line(Latch.CS));
            control.put(is8080 ? "rd" : "rw", latch.line(Latch.READ));
        } else {
            latch.tieOff();
        }
        return bus.open("test", data(latch), control);
    }

    @Property(seed = "6800", tries = 300)
    void latchesExactlyWhatIsWrittenHoweverTheLinesAreSpread(
            @ForAll boolean is8080,
            @ForAll boolean allWired,
            @ForAll @Size(12) List<@IntRange(max = 2) Integer> chipOfPin,
            @ForAll @Size(max = 5) List<@Size(min = 1, max = 20) byte[]> writes)
            throws BusException {
        var chip = new Latch(is8080, chipOfPin::get);
        var expected = new ArrayList<Integer>();
        try (ParallelDevice device = open(is8080 ? new Bus8080() : new Bus6800(), chip, allWired)) {
            for (byte[] write : writes) {
                boolean isData = write[0] < 0;
                device.write(isData, write, 1, write.length - 1);
                for (int i = 1; i < write.length; i++) {
                    expected.add((write[i] & 0xFF) | (isData ? 0x100 : 0));
                }
                assertThat(chip.isHigh(Latch.CS)).isEqualTo(allWired);
            }
        }
        assertThat(chip.words).isEqualTo(expected);
        assertThat(chip.violations).isEmpty();
        assertThat(chip.taken).isEmpty();
    }

    @Test
    void takesTwoCallsAByteOnOneChip() throws BusException {
        byte[] bytes = new byte[100];
        new Random(1).nextBytes(bytes);
        open(new Bus8080(), latch, true).write(true, bytes, 0, bytes.length);
        assertThat(latch.calls).isEqualTo(2 * 100 + 2);
    }

    @Test
    void drivesLinesAgainAfterACallThatFailed() throws BusException {
        ParallelDevice device = open(new Bus8080(), latch, true);
        latch.failAtCall = 1;
        assertThatThrownBy(() -> device.write(false, new byte[] {0x7F}, 0, 1)).isInstanceOf(BusException.class);
        device.write(false, new byte[] {0x00}, 0, 1);
        assertThat(latch.words).containsExactly(0x00);
    }

    @Test
    void letsGoOfEveryLineWhenOneIsTaken() {
        var spread = new Latch(true, pin -> pin / 4);
        spread.busyPin = 7;
        assertThatThrownBy(() -> open(new Bus8080(), spread, true)).hasMessage("Taken.");
        assertThat(spread.taken).isEmpty();
    }

    @Test
    void namesWhatIsWrongWithThePins() {
        var bus = new Bus6800();
        assertThatThrownBy(() -> bus.open("test", data(latch), Map.of("dc", latch.line(9))))
                .hasMessage("The 6800 bus needs pin.e.");
        assertThatThrownBy(() -> bus.open("test", data(latch).subList(0, 7), Map.of()))
                .hasMessageContaining("eight lines");
        assertThatThrownBy(() -> bus.open("test", data(latch), Map.of("dc", latch.line(3), "e", latch.line(8))))
                .hasMessageContaining("gpiochip0:3 is given twice");
    }

    @Test
    void stoppingTheBusClosesItsDevices() throws BusException {
        var bus = new Bus8080();
        ParallelDevice device = open(bus, latch, true);
        bus.deactivate();
        assertThatThrownBy(() -> device.write(true, new byte[1], 0, 1)).hasMessageContaining("closed");
        assertThatThrownBy(() -> open(bus, latch, true)).hasMessageContaining("stopped");
        assertThat(latch.taken).isEmpty();
    }
}
