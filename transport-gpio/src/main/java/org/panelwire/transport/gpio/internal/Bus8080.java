package org.panelwire.transport.gpio.internal;

import org.osgi.service.component.annotations.Component;
import org.panelwire.api.bus.Bus;
import org.panelwire.api.bus.ParallelBus;

/** The 8080 bus: WR# rests high and its rise latches a byte. RD# stays high, since nothing is read. */
@Component(
        service = {Bus.class, ParallelBus.class},
        property = Bus.NAME + "=8080")
public final class Bus8080 extends StrobedBus {
    public Bus8080() {
        super("8080", "wr", "rd", true);
    }
}
