package org.panelwire.transport.gpio.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.panelwire.api.Reason;
import org.panelwire.api.bus.BusException;
import org.panelwire.api.bus.GpioChip;
import org.panelwire.api.bus.GpioLine;

/** Sorts a parallel bus's signals by chip. A signal is one bit of an int: D0 to D7, then the control lines. */
final class PinMap {
    static final int DATA = 0xFF;
    static final int STROBE = 1 << 8;
    static final int DATA_COMMAND = 1 << 9;
    static final int CHIP_SELECT = 1 << 10;
    static final int READ = 1 << 11;

    private record Pin(int signal, int offset, boolean restsHigh) {}

    private final Map<GpioChip, List<Pin>> chips = new LinkedHashMap<>();

    /** Adds a signal, unless it has no line because it is tied off in hardware. */
    void add(int signal, @Nullable GpioLine line, boolean restsHigh) throws BusException {
        if (line == null) {
            return;
        }
        List<Pin> pins = chips.computeIfAbsent(line.chip(), chip -> new ArrayList<>());
        if (pins.stream().anyMatch(pin -> pin.offset() == line.offset())) {
            throw new BusException(
                    Reason.BAD_SETTING,
                    "Line %s:%d is given twice; each pin needs a line of its own."
                            .formatted(line.chip().name(), line.offset()));
        }
        pins.add(new Pin(signal, line.offset(), restsHigh));
    }

    /** Takes every line at its resting level, in the order added, or none. */
    List<Port> open(String owner) throws BusException {
        var ports = new ArrayList<Port>();
        try {
            for (var chip : chips.entrySet()) {
                ports.add(open(owner, chip.getKey(), chip.getValue()));
            }
            return ports;
        } catch (BusException | RuntimeException e) {
            Port.closeAll(ports);
            throw e;
        }
    }

    private static Port open(String owner, GpioChip chip, List<Pin> pins) throws BusException {
        long levels = 0;
        for (int i = 0; i < pins.size(); i++) {
            levels |= pins.get(i).restsHigh() ? 1L << i : 0;
        }
        int[] offsets = pins.stream().mapToInt(Pin::offset).toArray();
        int[] signals = pins.stream().mapToInt(Pin::signal).toArray();
        return new Port(chip.openOutputs(owner, offsets, levels), signals, levels);
    }
}
