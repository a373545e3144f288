package org.panelwire.runtime.internal.input;

import java.util.HashMap;
import java.util.Map;
import org.panelwire.runtime.internal.bus.InputLines;

/** What the next driver must know of what the last one left. Each session works on a copy, as it may be given up. */
final class ChipState {
    final Map<String, Long> notes = new HashMap<>();
    int address;
    InputLines.Mode interrupt = InputLines.Mode.INPUT;
    boolean asleep;

    ChipState(int address) {
        this.address = address;
    }

    ChipState copy() {
        ChipState copy = new ChipState(address);
        copy.notes.putAll(notes);
        copy.interrupt = interrupt;
        copy.asleep = asleep;
        return copy;
    }
}
