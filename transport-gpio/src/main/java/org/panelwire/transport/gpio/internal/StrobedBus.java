package org.panelwire.transport.gpio.internal;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.panelwire.api.Reason;
import org.panelwire.api.bus.BusException;
import org.panelwire.api.bus.GpioLine;
import org.panelwire.api.bus.ParallelBus;
import org.panelwire.api.bus.ParallelDevice;

/** What 6800 and 8080 share. They differ only in two lines' names and in the level at which those rest. */
abstract class StrobedBus implements ParallelBus {
    private final String name;
    private final String strobeRole;
    private final String readRole;
    private final boolean restsHigh;
    private final Set<StrobedDevice> devices = ConcurrentHashMap.newKeySet();
    private volatile boolean stopped;

    StrobedBus(String name, String strobeRole, String readRole, boolean restsHigh) {
        this.name = name;
        this.strobeRole = strobeRole;
        this.readRole = readRole;
        this.restsHigh = restsHigh;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public ParallelDevice open(String owner, List<GpioLine> data, Map<String, GpioLine> control) throws BusException {
        if (data.size() != Byte.SIZE) {
            throw new BusException(
                    Reason.BAD_SETTING,
                    "The %s bus needs eight lines in pin.data, D0 first, but has %d.".formatted(name, data.size()));
        }
        // Lines are driven in the order given. With CS# high first, the strobe's move to rest latches nothing.
        var pins = new PinMap();
        pins.add(PinMap.CHIP_SELECT, control.get("cs"), true);
        pins.add(PinMap.STROBE, required(control, strobeRole), restsHigh);
        pins.add(PinMap.READ, control.get(readRole), restsHigh);
        pins.add(PinMap.DATA_COMMAND, required(control, "dc"), false);
        for (int bit = 0; bit < Byte.SIZE; bit++) {
            pins.add(1 << bit, data.get(bit), false);
        }
        var device = new StrobedDevice(name, pins.open(owner), restsHigh, devices::remove);
        devices.add(device);
        if (stopped) {
            device.close();
            throw new BusException(Reason.NO_BUS, "The " + name + " bus has been stopped.");
        }
        return device;
    }

    private GpioLine required(Map<String, GpioLine> control, String role) throws BusException {
        GpioLine line = control.get(role);
        if (line == null) {
            throw new BusException(Reason.BAD_SETTING, "The " + name + " bus needs pin." + role + ".");
        }
        return line;
    }

    /** Declarative Services finds this by its name. */
    protected void deactivate() {
        stopped = true;
        devices.forEach(StrobedDevice::close);
    }
}
