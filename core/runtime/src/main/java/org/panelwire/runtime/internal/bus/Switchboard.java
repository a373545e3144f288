package org.panelwire.runtime.internal.bus;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.panelwire.api.bus.Bus;
import org.panelwire.api.bus.BusKind;
import org.panelwire.api.bus.Wiring;
import org.panelwire.runtime.internal.work.Lane;
import org.panelwire.runtime.internal.work.Scheduler;

/** What the devices of one runtime share: the buses, the claims on them, and a lane and a turnstile for each. */
public final class Switchboard {
    private final BusRegistry buses = new BusRegistry();
    private final Claims claims = new Claims();
    private final SharedOutputs outputs = new SharedOutputs();
    private final Map<String, Lane> lanes = new ConcurrentHashMap<>();
    private final Map<String, Turnstile> turnstiles = new ConcurrentHashMap<>();
    private final Scheduler scheduler;

    public Switchboard(Scheduler scheduler) {
        this.scheduler = scheduler;
    }

    public BusRegistry buses() {
        return buses;
    }

    /** Returns the lane on which the devices of one I2C adapter or SPI controller take turns. */
    public Lane lane(Wiring wiring) {
        if (wiring.kind() != BusKind.I2C
                && wiring.kind() != BusKind.SPI_4_WIRE
                && wiring.kind() != BusKind.SPI_3_WIRE) {
            return new Lane(scheduler);
        }
        String name = buses.nameOf(wiring.bus());
        return lanes.computeIfAbsent(name.replaceFirst("\\.[^./]*$", ""), controller -> new Lane(scheduler));
    }

    Scheduler scheduler() {
        return scheduler;
    }

    Claims claims() {
        return claims;
    }

    SharedOutputs outputs() {
        return outputs;
    }

    Turnstile turnstile(Bus bus) {
        return turnstiles.computeIfAbsent(bus.name(), name -> new Turnstile());
    }
}
