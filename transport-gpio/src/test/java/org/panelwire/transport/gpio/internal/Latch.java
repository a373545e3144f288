package org.panelwire.transport.gpio.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.panelwire.api.Reason;
import org.panelwire.api.bus.BusException;
import org.panelwire.api.bus.GpioChip;
import org.panelwire.api.bus.GpioLine;
import org.panelwire.api.bus.GpioLines;

/**
 * A controller's parallel inputs, after the datasheets' write cycles, with GPIO chips wired to them. Pins 0 to 7 are
 * data; the others are named below. A pin's number is its offset on whichever chip carries it.
 */
final class Latch {
    static final int STROBE = 8;
    static final int DC = 9;
    static final int CS = 10;
    static final int READ = 11;

    /** Each latched byte, with D/C# as bit 8. */
    final List<Integer> words = new ArrayList<>();

    final List<String> violations = new ArrayList<>();
    final Set<Integer> taken = new HashSet<>();
    int calls;
    int failAtCall = -1;
    int busyPin = -1;

    private final boolean latchesOnRise;
    private final IntUnaryOperator chipOfPin;
    private final Map<Integer, Chip> chips = new HashMap<>();
    private final BitSet high = new BitSet();
    private long pulseStart = System.nanoTime() - 1000;

    Latch(boolean latchesOnRise, IntUnaryOperator chipOfPin) {
        this.latchesOnRise = latchesOnRise;
        this.chipOfPin = chipOfPin;
        // The worst way for loose lines to float: selected, in the middle of a pulse.
        high.set(STROBE, !latchesOnRise);
    }

    /** Grounds CS# and holds the other two optional lines at rest, as a board without those wires does. */
    void tieOff() {
        high.set(STROBE, latchesOnRise);
        high.set(READ, latchesOnRise);
    }

    GpioLine line(int pin) {
        return new GpioLine(chips.computeIfAbsent(chipOfPin.applyAsInt(pin), Chip::new), pin);
    }

    boolean isHigh(int pin) {
        return high.get(pin);
    }

    private boolean inPulse() {
        return high.get(STROBE) != latchesOnRise;
    }

    private void apply(int[] pins, long mask, long levels) {
        BitSet before = (BitSet) high.clone();
        boolean wasInPulse = inPulse();
        for (int i = 0; i < pins.length; i++) {
            if ((mask >> i & 1) != 0) {
                high.set(pins[i], (levels >> i & 1) != 0);
            }
        }
        boolean selected = !before.get(CS) || !high.get(CS);
        before.xor(high);
        if (!selected || wasInPulse == inPulse()) {
            return;
        }
        long now = System.nanoTime();
        if (inPulse()) {
            check(!before.get(DC) && !before.get(CS), "D/C# or CS# moved as the pulse began");
            check(now - pulseStart >= 300, "cycle under 300 ns");
            pulseStart = now;
        } else {
            check(before.cardinality() == 1, "a line moved with the latching edge");
            check(now - pulseStart >= 80, "pulse under 80 ns");
            check(high.get(READ) == latchesOnRise, "a read cycle");
            long[] bits = high.get(0, 8).toLongArray();
            words.add((bits.length == 0 ? 0 : (int) bits[0]) | (high.get(DC) ? 0x100 : 0));
        }
    }

    private void check(boolean holds, String otherwise) {
        if (!holds) {
            violations.add(otherwise);
        }
    }

    private final class Chip implements GpioChip {
        private final int number;

        Chip(int number) {
            this.number = number;
        }

        @Override
        public String name() {
            return "gpiochip" + number;
        }

        @Override
        public boolean isMain() {
            return number == 0;
        }

        @Override
        public List<String> lineNames() {
            return Collections.nCopies(12, "");
        }

        @Override
        public GpioLines openOutputs(String owner, int[] offsets, long levels) throws BusException {
            if (Arrays.stream(offsets).anyMatch(pin -> pin == busyPin)) {
                throw new BusException(Reason.IN_USE, "Taken.");
            }
            // The kernel sets a request's lines up one by one.
            for (int i = 0; i < offsets.length; i++) {
                apply(offsets, 1L << i, levels);
                taken.add(offsets[i]);
            }
            return new Lines(offsets);
        }

        @Override
        public GpioLines openInputs(String owner, int[] offsets, GpioLines.Bias bias, GpioLines.EdgeListener listener) {
            throw new AssertionError("The bus only writes.");
        }
    }

    private final class Lines implements GpioLines {
        private final int[] pins;

        Lines(int[] pins) {
            this.pins = pins;
        }

        @Override
        public void set(long mask, long levels) throws BusException {
            apply(pins, mask, levels);
            if (calls++ == failAtCall) {
                throw new BusException(Reason.BUS_FAULT, "Failed after moving its lines.");
            }
        }

        @Override
        public long get() {
            throw new AssertionError("The bus only writes.");
        }

        @Override
        public void makeOutputs(long levels) {
            throw new AssertionError("The lines are outputs already.");
        }

        @Override
        public void makeInputs(Bias bias, EdgeListener listener) {
            throw new AssertionError("The bus only writes.");
        }

        @Override
        public void close() {
            Arrays.stream(pins).forEach(taken::remove);
        }
    }
}
