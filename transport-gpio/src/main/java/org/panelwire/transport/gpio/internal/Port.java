package org.panelwire.transport.gpio.internal;

import java.util.List;
import org.panelwire.api.bus.BusException;
import org.panelwire.api.bus.GpioLines;

/** The signals of a parallel bus that lie on one chip. */
final class Port {
    private final GpioLines lines;
    private final int[] signals;
    private long levels;
    private long unknown;

    Port(GpioLines lines, int[] signals, long levels) {
        this.lines = lines;
        this.signals = signals;
        this.levels = levels;
    }

    /** Lets go in the opposite order to taking, so that CS# is the last line to float. */
    static void closeAll(List<Port> ports) {
        for (int i = ports.size() - 1; i >= 0; i--) {
            ports.get(i).lines.close();
        }
    }

    boolean carries(int signal) {
        return toLines(signal) != 0;
    }

    /** Drives the chosen signals in one call, or in none if they are already there. */
    void drive(int chosen, int high) throws BusException {
        long wanted = toLines(high);
        long changed = ((wanted ^ levels) | unknown) & toLines(chosen);
        if (changed != 0) {
            // A call that fails may have moved some of its lines.
            unknown |= changed;
            lines.set(changed, wanted & changed);
            unknown &= ~changed;
            levels = (levels & ~changed) | (wanted & changed);
        }
    }

    private long toLines(int signalBits) {
        long bits = 0;
        for (int i = 0; i < signals.length; i++) {
            bits |= (signalBits & signals[i]) != 0 ? 1L << i : 0;
        }
        return bits;
    }
}
