package org.panelwire.runtime.internal.bus;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import org.panelwire.api.Reason;
import org.panelwire.api.bus.BusException;
import org.panelwire.runtime.internal.work.Failures;
import org.panelwire.runtime.internal.work.Scheduler;

/** Shows the watchdog that one driver's work is moving, and where it stopped if it is not. */
public final class Watch {
    /** The slowest honest call is a 4 KB I2C message at 100 kHz, which takes under half a second. */
    public static final Duration PATIENCE = Duration.ofSeconds(3);

    /** Opening gets this much more, because the first time it loads native code, which is slow on a small board. */
    private static final long OPENING_NANOS = Duration.ofSeconds(27).toNanos();

    private static final Duration LONGEST_JOB = Duration.ofSeconds(30);

    /** Thrown into a driver that loops. The message is a phrase that says what it did. */
    public static final class Overrun extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private Overrun() {
            super("did not finish a call in " + LONGEST_JOB.toSeconds() + " seconds");
        }
    }

    private final Scheduler scheduler;
    private final AtomicLong ceiling = new AtomicLong();
    private volatile long deadline;
    private volatile boolean inBus;
    private volatile boolean cutOff;

    public Watch(Scheduler scheduler) {
        this.scheduler = scheduler;
    }

    /** Gives the work all its time afresh. */
    public void beginJob() {
        ceiling.set(scheduler.nanoTime() + LONGEST_JOB.toNanos());
        allow(0);
    }

    /** Like {@link #allow}, but ends a driver that keeps busy without ever finishing. */
    void proceed(long extraNanos) {
        if (scheduler.nanoTime() - ceiling.get() > 0) {
            throw new Overrun();
        }
        allow(extraNanos);
    }

    /** Gives the work its patience afresh, and this much more. */
    private void allow(long extraNanos) {
        deadline = scheduler.nanoTime() + PATIENCE.toNanos() + extraNanos;
    }

    public long deadline() {
        return deadline;
    }

    public boolean isInBus() {
        return inBus;
    }

    /** Fails every later call, so that a driver that comes back to life cannot disturb its successor. */
    public void cutOff() {
        cutOff = true;
    }

    public boolean isCutOff() {
        return cutOff;
    }

    void enterBus(long extraNanos) throws BusException {
        if (cutOff) {
            throw new BusException(Reason.STUCK, "This use of the bus was given up.");
        }
        proceed(extraNanos);
        inBus = true;
    }

    void leaveBus() {
        inBus = false;
        allow(0);
    }

    /** Keeps a transport's bug from being blamed on the driver. */
    static BusException fault(String bus, Throwable thrown) {
        return new BusException(
                Reason.BUS_FAULT, "The transport of " + bus + " " + Failures.describe(thrown) + ".", thrown);
    }

    /** Opens something, in time that does not count against the driver. */
    <T> T open(String bus, Connection.Opener<T> opener) throws BusException {
        long began = scheduler.nanoTime();
        T opened = call(bus, OPENING_NANOS, opener);
        ceiling.addAndGet(scheduler.nanoTime() - began);
        return opened;
    }

    /** For calls that are not made for every frame, as the lambda is garbage. */
    <T> T call(String bus, long extraNanos, Connection.Opener<T> call) throws BusException {
        enterBus(extraNanos);
        try {
            return call.open();
        } catch (RuntimeException | LinkageError e) {
            throw fault(bus, e);
        } finally {
            leaveBus();
        }
    }
}
