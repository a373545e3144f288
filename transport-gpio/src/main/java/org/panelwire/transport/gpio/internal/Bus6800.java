package org.panelwire.transport.gpio.internal;

import org.osgi.service.component.annotations.Component;
import org.panelwire.api.bus.Bus;
import org.panelwire.api.bus.ParallelBus;

/** The 6800 bus: E rests low and its fall latches a byte. R/W# stays low, since nothing is read. */
@Component(
        service = {Bus.class, ParallelBus.class},
        property = Bus.NAME + "=6800")
public final class Bus6800 extends StrobedBus {
    public Bus6800() {
        super("6800", "e", "rw", false);
    }
}
