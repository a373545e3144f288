package org.panelwire.runtime.internal.device;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.panelwire.api.Reason;
import org.panelwire.api.State;
import org.panelwire.api.Status;
import org.panelwire.api.bus.Bus;
import org.panelwire.runtime.internal.bus.Connection;
import org.panelwire.runtime.internal.bus.Watch;
import org.panelwire.runtime.internal.work.Alarm;
import org.panelwire.runtime.internal.work.Lane;
import org.panelwire.runtime.internal.work.Pump;
import org.panelwire.runtime.internal.work.Scheduler;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Runs one device's plan on its bus's lane, and runs it again after a fault, a swap or a call that never returned.
 *
 * <p>Its lock is never held during a call to a driver or a bus.
 */
final class Supervisor {
    /** Each costs a thread for as long as it hangs. */
    private static final int MAX_STUCK_CALLS = 3;

    /** A watchdog that rings later than this shows that the whole process stood still, which is no call's fault. */
    private static final long LATE_WATCHDOG = TimeUnit.SECONDS.toNanos(1);

    private static final Logger LOG = LoggerFactory.getLogger(Supervisor.class);

    private final Surroundings surroundings;
    private final Scheduler scheduler;
    private final Pump pump;
    private final Presence presence;
    private final Connection connection;
    private final Alarm nextWork;
    private final Alarm watchdog;
    private final Grace grace;
    private final Backoff backoff = new Backoff();
    private final CompletableFuture<Boolean> stopped = new CompletableFuture<>();
    private @Nullable Plan plan;
    private @Nullable Attempt attempt;
    private @Nullable Attempt working;
    private List<Object> hardware = List.of();
    private boolean hardwareChanged;
    private boolean cold = true;
    private int stuckCalls;
    private boolean retryAsked;
    private boolean closing;

    Supervisor(String id, Surroundings surroundings) {
        this.surroundings = surroundings;
        scheduler = surroundings.scheduler();
        pump = new Pump(new Lane(scheduler), this::job);
        presence = new Presence(id, surroundings, pump::wake);
        connection = new Connection(id, surroundings.switchboard());
        nextWork = new Alarm(scheduler, pump::wake);
        watchdog = new Alarm(scheduler, this::checkProgress);
        grace = new Grace(presence);
    }

    Presence presence() {
        return presence;
    }

    synchronized void run(Plan next) {
        if (next.offer().isWithdrawn()) { // while the plan was being checked
            suspend(gone(next.offer()));
            return;
        }
        plan = next;
        presence.nameDriver(Optional.of(next.offer().name().toString()));
        hardwareChanged |= !hardware.isEmpty() && !next.hardware().equals(hardware);
        hardware = next.hardware();
        Reason reason = presence.status().reason();
        if (reason == Reason.BAD_SETTING || reason == Reason.NO_DRIVER) {
            grace.report(new Status(State.STARTING, Reason.NONE, "Starting."));
        }
        retryNow();
    }

    /** Stops using the driver. A device that is online stays so for the time of grace. */
    synchronized void suspend(Status why) {
        plan = null;
        presence.nameDriver(Optional.empty());
        if (presence.status().state() == State.ONLINE) {
            grace.reportLater(why);
        } else {
            grace.report(why);
        }
        pump.wake();
    }

    /** Tries again at once, because something that the device may have been waiting for has changed. */
    synchronized void retryNow() {
        if (plan != null && presence.engine().sharesLane()) {
            pump.moveTo(surroundings.switchboard().lane(plan.wiring()));
        }
        backoff.reset();
        retryAsked = true;
        stuckCalls = 0;
        pump.wake();
    }

    /** Returns once the driver is no longer being called, so that its bundle may go. */
    void driverLeaving(List<Offer> offers) {
        synchronized (this) {
            if (plan != null && offers.contains(plan.offer())) {
                suspend(gone(plan.offer()));
            }
            if (working == null || !offers.contains(working.plan().offer())) {
                return;
            }
        }
        pump.awaitRun(Watch.PATIENCE);
    }

    /** Notes that the hardware behind a bus has gone, and with it perhaps the chip's power. */
    synchronized void busVanishing(Bus bus) {
        if (attempt != null) {
            attempt.busVanishing(bus);
        }
    }

    /** Returns once the bus, which has left the registry, is no longer being called or open. */
    void busLeaving(Bus bus) {
        boolean inUse;
        synchronized (this) {
            if (attempt != null) {
                attempt.busLeaving(bus);
            }
            inUse = working != null && !working.busesIntact();
        }
        if (inUse) {
            pump.awaitRun(Watch.PATIENCE);
        }
        connection.closeOn(bus);
        pump.wake();
    }

    synchronized CompletableFuture<Boolean> close() {
        closing = true;
        grace.report(new Status(State.REMOVED, Reason.NONE, "Its settings are gone, or Panelwire is stopping."));
        pump.wake();
        return stopped;
    }

    private static Status gone(Offer offer) {
        return new Status(State.OFFLINE, Reason.NO_DRIVER, "The driver " + offer.name() + " has gone.");
    }

    private void job() {
        Attempt mine;
        boolean leaving;
        synchronized (this) {
            retryAsked = false;
            leaving = closing || hardwareChanged;
            mine = leaving ? attempt : currentAttempt();
            working = mine;
            if (mine != null) {
                mine.watch().beginJob();
                watchdog.ringBy(mine.watch().deadline());
            }
        }
        try {
            if (leaving) {
                leaveHardware(mine);
            } else if (mine != null) {
                work(mine);
            }
        } finally {
            endJob(mine);
        }
    }

    private @Nullable Attempt currentAttempt() {
        if (attempt != null && (!attempt.plan().equals(plan) || !attempt.busesIntact())) {
            cold |= attempt.hasLostHardware();
            attempt = null;
        }
        if (attempt == null && plan != null && stuckCalls < MAX_STUCK_CALLS) {
            if (backoff.isWaiting(scheduler.nanoTime())) {
                nextWork.ringBy(backoff.due());
            } else {
                attempt = new Attempt(plan, presence, connection, cold);
            }
        }
        return attempt;
    }

    private void work(Attempt mine) {
        try {
            succeeded(mine, mine.work());
        } catch (IOException | RuntimeException | Error thrown) {
            LOG.debug("{} failed.", presence.id(), thrown);
            failed(mine, Fault.of(thrown, mine.plan())).run();
        }
        presence.meter().flush();
    }

    private synchronized void succeeded(Attempt mine, long delay) {
        if (mine.watch().isCutOff()) {
            return;
        }
        cold = false;
        backoff.reset();
        if (plan != null) {
            grace.report(mine.onlineStatus());
        }
        mine.worked();
        if (delay != Session.NEVER) {
            nextWork.ringBy(scheduler.nanoTime() + delay);
        }
    }

    /** Returns what is left to do without the lock. */
    private synchronized Runnable failed(Attempt mine, Fault fault) {
        if (mine.watch().isCutOff()) {
            return () -> {};
        }
        attempt = null;
        if (!retryAsked) { // or else what it lacked may have come meanwhile, and the next job is already due
            nextWork.ringBy(backoff.failed(scheduler.nanoTime()));
        }
        boolean transportAway = fault.status().reason() == Reason.NO_BUS && !cold && !mine.hasOpened();
        if (transportAway || anotherDriverTakesOver(mine.plan().offer(), fault)) {
            grace.reportLater(fault.status());
            return () -> {};
        }
        cold = true;
        presence.meter().failed();
        grace.report(fault.status());
        return connection.detach();
    }

    private boolean anotherDriverTakesOver(Offer offer, Fault fault) {
        if (fault.driversDeed().isEmpty()) {
            return false;
        }
        offer.blame(fault.driversDeed());
        surroundings.reconsider().run();
        return surroundings.drivers().offering(offer.model().name()).stream()
                .anyMatch(other -> other.fault().isEmpty());
    }

    private void leaveHardware(@Nullable Attempt old) {
        try {
            if (old != null) {
                old.stop();
            }
        } catch (IOException | RuntimeException | LinkageError e) {
            LOG.debug("{} could not be left as a clean stop should leave it.", presence.id(), e);
        }
        if (old != null && old.watch().isCutOff()) {
            return;
        }
        connection.detach().run();
        connection.releaseClaims();
        synchronized (this) {
            attempt = null;
            hardwareChanged = false;
            cold = true;
            if (!closing) {
                pump.wake();
                return;
            }
            nextWork.cancel();
            watchdog.cancel();
        }
        stopped.complete(true);
    }

    private synchronized void endJob(@Nullable Attempt mine) {
        if (mine == null || !mine.watch().isCutOff()) {
            working = null;
            return;
        }
        stuckCalls = Math.max(0, stuckCalls - 1);
        if (mine.wasStuckInBus() && !closing) {
            attempt = null; // its late bytes may have spoilt the picture
        }
        pump.wake();
    }

    private synchronized void checkProgress() {
        Attempt stuck = working;
        if (stuck == null) {
            return;
        }
        long overdue = scheduler.nanoTime() - stuck.watch().deadline();
        if (overdue > LATE_WATCHDOG) {
            stuck.watch().beginJob();
        }
        if (overdue < 0 || overdue > LATE_WATCHDOG) {
            watchdog.ringBy(stuck.watch().deadline());
            return;
        }
        stuck.noteWhereStuck();
        scheduler.execute(failed(stuck, Fault.stuck(stuck.wasStuckInBus(), stuck.plan())));
        stuck.watch().cutOff();
        stuckCalls++;
        working = null;
        pump.abandonRun();
        pump.wake();
    }
}
