package org.panelwire.simulator.internal.bus;

import org.panelwire.api.bus.Bus;

/** Told when a bus appears or goes, on the thread that caused it and with no lock held. */
public interface BusObserver {
    /** The type is the bus's own service interface, such as {@code I2cBus}. */
    void added(Class<? extends Bus> type, Bus bus);

    void removed(Bus bus);
}
