package org.panelwire.simulator.internal.pixel;

import org.jspecify.annotations.Nullable;
import org.panelwire.api.Reason;
import org.panelwire.api.bus.BusException;
import org.panelwire.api.bus.BusKind;
import org.panelwire.api.bus.Wiring;
import org.panelwire.simulator.internal.bus.Net;

/**
 * A pixel chip's 6800 or 8080 interface: it latches when E falls, or when WR# rises.
 *
 * <p>A real GPIO call outlasts every minimum time on these buses, so those can be broken only by changing two lines in
 * one call. That is what is checked.
 */
final class ParallelPort implements Net.Watcher {
    private final PixelModule module;
    private final boolean is8080;
    private final Net[] data;
    private final Net dc;
    private final @Nullable Net cs;
    /** RD#, which is high for a write, or R/W#, which is low. */
    private final @Nullable Net direction;

    private boolean inCycle;

    private ParallelPort(PixelModule module, Wiring wiring) {
        this.module = module;
        is8080 = wiring.kind() == BusKind.PARALLEL_8080;
        data = module.nets(wiring, "data").toArray(Net[]::new);
        dc = module.net(wiring, "dc");
        cs = module.optionalNet(wiring, "cs");
        direction = module.optionalNet(wiring, is8080 ? "rd" : "rw");
        if (data.length != 8) {
            throw new IllegalArgumentException("pin.data needs 8 lines, but has " + data.length + ".");
        }
    }

    static void connect(PixelModule module, Wiring wiring) {
        ParallelPort port = new ParallelPort(module, wiring);
        Net strobe = module.net(wiring, port.is8080 ? "wr" : "e");
        strobe.rest(port.is8080);
        module.watch(strobe, port);
    }

    @Override
    public void changed(boolean high) throws BusException {
        boolean wasInCycle = inCycle;
        inCycle = high != is8080;
        boolean selected = cs == null || !cs.isHigh();
        if (inCycle) {
            if (selected && dc.justChanged()) {
                module.violation("D/C# changed as the strobe began, with no set-up time.");
            }
        } else if (wasInCycle && cs != null && cs.justChanged()) {
            module.violation("CS# changed on the latching edge, so the byte was lost.");
        } else if (wasInCycle && selected) {
            latch();
        }
    }

    private void latch() throws BusException {
        if (direction != null && direction.isHigh() != is8080) {
            module.violation(is8080 ? "WR# was strobed while RD# was low." : "E was strobed while R/W# was high.");
            return;
        }
        int value = 0;
        boolean unsteady = dc.justChanged();
        for (int bit = 0; bit < data.length; bit++) {
            value |= data[bit].isHigh() ? 1 << bit : 0;
            unsteady |= data[bit].justChanged();
        }
        if (unsteady) {
            module.violation("Data or D/C# changed on the latching edge, with no set-up or hold time.");
        }
        boolean isData = dc.isHigh();
        module.blockWhileHung();
        if (module.admit(1) == 0) {
            throw new BusException(Reason.BUS_FAULT, "The parallel bus's lines could not be set. Check the wiring.");
        }
        module.write(isData, value);
    }
}
