package org.panelwire.runtime.internal.osgi;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.apache.felix.hc.api.HealthCheck;
import org.apache.felix.hc.api.Result;
import org.apache.felix.hc.api.ResultLog;
import org.panelwire.api.Device;
import org.panelwire.api.Reason;
import org.panelwire.api.State;
import org.panelwire.api.Statistics;
import org.panelwire.api.Status;
import org.panelwire.runtime.internal.device.DeviceManager;

/** Reports every device's status and counters to Felix Health Check. */
final class DeviceHealth implements HealthCheck {
    private static final Set<Reason> NEED_A_PERSON = EnumSet.of(
            Reason.BAD_SETTING, Reason.NO_DRIVER, Reason.PERMISSION_DENIED, Reason.IN_USE, Reason.DRIVER_FAULT);

    private final DeviceManager devices;

    private DeviceHealth(DeviceManager devices) {
        this.devices = devices;
    }

    static Object create(DeviceManager devices) {
        return new DeviceHealth(devices);
    }

    @Override
    public Result execute() {
        List<Device> all = devices.devices();
        ResultLog log = new ResultLog();
        log.add(new ResultLog.Entry(Result.Status.OK, "Devices: " + all.size()));
        for (Device device : all) {
            Status status = device.status();
            Statistics counts = device.statistics();
            log.add(new ResultLog.Entry(
                    status.state() == State.ONLINE
                            ? Result.Status.OK
                            : NEED_A_PERSON.contains(status.reason())
                                    ? Result.Status.CRITICAL
                                    : Result.Status.TEMPORARILY_UNAVAILABLE,
                    String.format(
                            Locale.ROOT,
                            "%s is %s. %s Frames shown %d, merged %d, bytes %d, errors %d, recoveries %d, mean latency %.1f ms.",
                            device.id(),
                            status.state().label(),
                            status.message(),
                            counts.framesShown(),
                            counts.framesMerged(),
                            counts.bytes(),
                            counts.errors(),
                            counts.recoveries(),
                            counts.meanLatency().toNanos() / 1e6)));
        }
        return new Result(log);
    }
}
