package org.panelwire.runtime.internal.bus;

import java.time.Duration;
import org.panelwire.api.bus.BusException;
import org.panelwire.api.bus.SerialDevice;
import org.panelwire.runtime.internal.link.Tap;

/** A serial port whose traffic is watched, counted and traced. Its connection closes it. */
final class WatchedSerial implements SerialDevice {
    private final SerialDevice device;
    private final String bus;
    private final Watch watch;
    private final Tap tap;

    WatchedSerial(SerialDevice device, String bus, Watch watch, Tap tap) {
        this.device = device;
        this.bus = bus;
        this.watch = watch;
        this.tap = tap;
    }

    @Override
    public void write(byte[] bytes, int offset, int length, Duration timeout) throws BusException {
        watch.call(bus, timeout.toNanos(), () -> {
            device.write(bytes, offset, length, timeout);
            return length;
        });
        tap.transferred("uart-w", Tap.NO_ADDRESS, bytes, offset, length);
    }

    @Override
    public int read(byte[] buffer, int offset, int length, Duration timeout) throws BusException {
        int count = watch.call(bus, timeout.toNanos(), () -> device.read(buffer, offset, length, timeout));
        if (count > 0) {
            tap.transferred("uart-r", Tap.NO_ADDRESS, buffer, offset, count);
        }
        return count;
    }

    @Override
    public void close() {}
}
