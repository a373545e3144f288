package org.panelwire.runtime.internal.device;

import java.io.IOException;
import java.util.concurrent.TimeoutException;
import org.panelwire.api.Reason;
import org.panelwire.api.State;
import org.panelwire.api.Status;
import org.panelwire.api.bus.BusException;
import org.panelwire.api.driver.SettingException;
import org.panelwire.runtime.internal.bus.Watch;
import org.panelwire.runtime.internal.work.Failures;

/**
 * Why an attempt ended.
 *
 * @param status what users are told
 * @param driversDeed what the driver did, if it is to blame; otherwise empty
 */
record Fault(Status status, String driversDeed) {
    static Fault of(Throwable thrown, Plan plan) {
        if (thrown instanceof BusException bus) {
            return of(bus.reason(), String.valueOf(bus.getMessage()));
        }
        if (thrown instanceof SettingException) {
            return of(Reason.BAD_SETTING, String.valueOf(thrown.getMessage()));
        }
        if (thrown instanceof Watch.Overrun) {
            return byDriver(Reason.STUCK, String.valueOf(thrown.getMessage()), plan);
        }
        if (thrown instanceof OutOfMemoryError) { // anyone may have used it up
            return of(Reason.DRIVER_FAULT, "Java ran out of memory. Find what uses it, or raise -Xmx.");
        }
        if (thrown instanceof IOException) {
            return of(Reason.BUS_FAULT, "A transfer " + Failures.describe(thrown) + ".");
        }
        return byDriver(Reason.DRIVER_FAULT, Failures.describe(thrown), plan);
    }

    static Fault stuck(boolean inBus, Plan plan) {
        return inBus
                ? of(
                        Reason.STUCK,
                        "A transfer on " + plan.busLabel() + " has not returned. Check the adapter and the wiring.")
                : byDriver(Reason.STUCK, Failures.describe(new TimeoutException()), plan);
    }

    private static Fault of(Reason reason, String sentence) {
        return new Fault(new Status(State.OFFLINE, reason, sentence), "");
    }

    private static Fault byDriver(Reason reason, String deed, Plan plan) {
        return new Fault(
                new Status(State.OFFLINE, reason, "The driver " + plan.offer().name() + " " + deed + ". Replace it."),
                deed);
    }
}
