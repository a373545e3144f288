package org.panelwire.runtime.internal.link;

import org.panelwire.api.bus.BusException;

/** One way of carrying command and data bytes. */
public interface Wire {
    /** Sends a batch, which ends with a whole command, in transfers that fit the bus. */
    void send(Batch batch) throws BusException;

    /** Returns what it costs to begin a run of command or data bytes, in the time of one such byte. */
    int runCost();

    /** Returns whether a transfer fails when no chip is there. */
    default boolean acknowledged() {
        return false;
    }
}
