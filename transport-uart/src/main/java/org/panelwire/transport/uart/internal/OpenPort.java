package org.panelwire.transport.uart.internal;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.panelwire.api.Reason;
import org.panelwire.api.bus.BusException;
import org.panelwire.api.bus.SerialDevice;
import org.panelwire.common.work.DaemonThreads;
import org.panelwire.linux.internal.node.Errno;
import org.panelwire.linux.internal.node.Node;

/**
 * An open serial port whose deadlines hold. jSerialComm rounds read timeouts to tenths of a second and ignores write
 * timeouts, so a read takes only what has arrived, and an alarm closes the port under a write that is late.
 */
final class OpenPort implements SerialDevice {

    private static final long SHORTEST_NAP_NANOS = 250_000;
    private static final long LONGEST_NAP_NANOS = 10_000_000;

    /** Closing discards what an adapter or a pseudo-terminal has accepted but not yet passed on. */
    private static final long LINGER_NANOS = 30_000_000;

    private final Node node;
    private final SerialPort port;
    private final ScheduledThreadPoolExecutor alarms;
    private final AtomicBoolean closed = new AtomicBoolean();
    private volatile long lastWrite = System.nanoTime() - LINGER_NANOS;
    private volatile boolean late;

    private OpenPort(Node node, SerialPort port) {
        this.node = node;
        this.port = port;
        alarms = new ScheduledThreadPoolExecutor(1, DaemonThreads.named("panelwire-deadline-" + node.name()));
        alarms.setRemoveOnCancelPolicy(true);
        alarms.setKeepAliveTime(1, TimeUnit.SECONDS);
        alarms.allowCoreThreadTimeOut(true);
    }

    /** Synchronized, because jSerialComm keeps the error of a failed open in one global variable. */
    static synchronized SerialDevice open(Node node, int baud) throws BusException {
        if (baud <= 0) {
            throw new BusException(Reason.BAD_SETTING, "A baud rate is above 0, not " + baud + ".");
        }
        node.requirePresent();
        SerialPort port = find(node);
        port.setComPortParameters(baud, Byte.SIZE, SerialPort.ONE_STOP_BIT, SerialPort.NO_PARITY);
        port.setFlowControl(SerialPort.FLOW_CONTROL_DISABLED);
        // Otherwise opening switches off an RS-485 mode that the board has set.
        port.disableRs485ModeControl();
        // In its non-blocking mode, a write to a full port spins.
        port.setComPortTimeouts(SerialPort.TIMEOUT_READ_SEMI_BLOCKING | SerialPort.TIMEOUT_WRITE_BLOCKING, 100, 0);
        if (!port.openPort()) {
            throw refusal(node, port.getLastErrorCode());
        }
        var device = new OpenPort(node, port);
        node.adopt(device, device::close);
        return device;
    }

    private static SerialPort find(Node node) throws BusException {
        try {
            // Given a path that is not there, jSerialComm would try its last part in /dev.
            if (Files.exists(node.path())) {
                return SerialPort.getCommPort(node.path().toString());
            }
        } catch (SerialPortInvalidPortException e) {
            throw node.gone();
        }
        throw node.gone();
    }

    private static BusException refusal(Node node, int errno) {
        // jSerialComm says "no such file" of a port that this process already has open.
        int cause = errno == Errno.ENOENT && Files.exists(node.path()) ? Errno.EBUSY : errno;
        return node.failure("open", cause == Errno.EIO ? Errno.ENODEV : cause);
    }

    @Override
    public void write(byte[] bytes, int offset, int length, Duration timeout) throws BusException {
        Objects.checkFromIndexSize(offset, length, bytes.length);
        requireOpen();
        Future<?> alarm;
        try {
            alarm = alarms.schedule(this::giveUp, TimeUnit.NANOSECONDS.convert(timeout), TimeUnit.NANOSECONDS);
        } catch (RejectedExecutionException e) {
            throw node.closed();
        }
        int written = port.writeBytes(bytes, length, offset);
        alarm.cancel(false);
        if (late) {
            throw new BusException(
                    Reason.BUS_FAULT,
                    "%s did not take %d bytes within %d ms, and has been closed."
                            .formatted(node.name(), length, timeout.toMillis()));
        }
        requireOpen();
        if (written != length) {
            throw vanished();
        }
        lastWrite = System.nanoTime();
    }

    private void giveUp() {
        late = true;
        shut();
    }

    @Override
    public int read(byte[] buffer, int offset, int length, Duration timeout) throws BusException {
        Objects.checkFromIndexSize(offset, length, buffer.length);
        long start = System.nanoTime();
        long allowed = TimeUnit.NANOSECONDS.convert(timeout);
        while (true) {
            int count = take(buffer, offset, length);
            long waited = System.nanoTime() - start;
            if (count > 0
                    || length == 0
                    || waited >= allowed
                    || Thread.currentThread().isInterrupted()) {
                return count;
            }
            // A prompt reply is seen promptly, and a long silence costs little.
            long nap = Math.max(SHORTEST_NAP_NANOS, Math.min(LONGEST_NAP_NANOS, waited / 8));
            LockSupport.parkNanos(Math.min(nap, allowed - waited));
        }
    }

    /** Never blocks, so it can exclude closing, which would let another file have the descriptor's number. */
    private int take(byte[] buffer, int offset, int length) throws BusException {
        int count;
        requireOpen();
        synchronized (this) {
            requireOpen();
            int waiting = Math.min(port.bytesAvailable(), length);
            count = waiting > 0 ? port.readBytes(buffer, waiting, offset) : waiting;
        }
        if (count < 0) {
            throw vanished();
        }
        return count;
    }

    /** jSerialComm goes on calling a vanished port open, and while it is held the adapter returns under a new name. */
    private BusException vanished() {
        shut();
        return node.gone();
    }

    private void requireOpen() throws BusException {
        if (closed.get()) {
            throw node.closed();
        }
    }

    @Override
    public void close() {
        while (!closed.get() && System.nanoTime() - lastWrite < LINGER_NANOS) {
            LockSupport.parkNanos(LINGER_NANOS / 8);
        }
        shut();
    }

    /** Returns only when the port is closed, whichever thread closes it, so that it can be opened again at once. */
    private synchronized void shut() {
        if (!closed.getAndSet(true)) {
            port.closePort();
            alarms.shutdownNow();
            node.release(this);
        }
    }
}
