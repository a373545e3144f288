package org.panelwire.screens.internal.panel;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.panelwire.api.display.Display;
import org.panelwire.api.input.InputEvent;
import org.panelwire.screens.Alert;
import org.panelwire.screens.Gesture;
import org.panelwire.screens.internal.values.ValueStore;
import org.panelwire.screens.internal.work.Scheduler;

/** One display: decides what is up, when it is drawn, and where gestures go. */
final class Panel {
    private static final long FRAME = TimeUnit.MILLISECONDS.toNanos(20);
    /** Nothing tells when the glass comes back, so the picture underneath is kept up, but slowly. */
    private static final long UNSEEN_FRAME = TimeUnit.SECONDS.toNanos(1);
    /** A page is not taken from under someone's hand. */
    private static final long IN_USE = TimeUnit.SECONDS.toNanos(30);
    /** A hand that was already moving does not dismiss an alert unread. */
    private static final long ALERT_GUARD = TimeUnit.MILLISECONDS.toNanos(700);

    private static final int MAX_GESTURES = 64;

    private final Display display;
    private final Glass glass;
    private final Scheduler scheduler;
    private final ValueStore values;
    private final AlertBoard alerts;
    private final Rotation rotation;
    private final Slot alertSlot;
    private final Gestures recogniser = new Gestures();
    private final Deque<Gesture> gestures = new ArrayDeque<>();
    private final Consumer<String> watcher = this::valueChanged;
    private Options options = Options.DEFAULT;
    private Scheduler.Task timer = Scheduler.Task.NONE;
    private volatile @Nullable Slot up;
    private @Nullable String alertId;
    /** Counts the pages that have come up, to know a late drawing. */
    private long visit;

    private long upSince;
    private long drawnAt;
    private long redrawAt = PanelPage.NEVER;
    private long usedUntil;
    private boolean afresh;
    private boolean wake;
    private boolean button;
    private boolean closed;

    Panel(Display display, Scheduler scheduler, ValueStore values, AlertBoard alerts) {
        this.display = display;
        this.scheduler = scheduler;
        this.values = values;
        this.alerts = alerts;
        glass = new Glass(display);
        rotation = new Rotation(newSlot(Offer.builtIn(new StatusScreen(), "status")));
        alertSlot = newSlot(Offer.builtIn(new AlertScreen(alerts), "alert"));
        values.watch(watcher);
    }

    String id() {
        return display.id();
    }

    void setOptions(Options next) {
        options = next;
        display.setBurnInProtection(next.burnInProtection());
    }

    void setOffers(Map<Object, Offer> offers) {
        rotation.setOffers(offers, this::newSlot, scheduler.nanoTime() < usedUntil);
        update();
    }

    void setButton(boolean present) {
        if (button != present) {
            button = present;
            redraw();
        }
    }

    void redraw() {
        Slot slot = up;
        if (slot != null) {
            slot.page().changed();
        }
    }

    void alertsChanged() {
        alertSlot.page().changed();
        update();
    }

    void input(InputEvent event) {
        if (!display.ownsGlass() || !glass.isSeen()) {
            recogniser.reset();
            return;
        }
        usedUntil = scheduler.nanoTime() + IN_USE;
        for (Gesture gesture : recogniser.of(event)) {
            if (alertId != null) {
                if (scheduler.nanoTime() - upSince >= ALERT_GUARD) {
                    alerts.dismiss(alertId);
                }
            } else if (gestures.size() < MAX_GESTURES) {
                gestures.add(gesture);
            }
        }
        update();
    }

    void close() {
        closed = true;
        values.unwatch(watcher);
        timer.cancel();
        rotation.close();
        alertSlot.close();
        glass.release();
    }

    private Slot newSlot(Offer offer) {
        return new Slot(offer, display, values, scheduler, this::update);
    }

    /** Called on any thread. */
    private void valueChanged(String key) {
        Slot slot = up;
        if (slot != null) {
            slot.page().valueChanged(key);
        }
    }

    /** Does whatever is due, and sets the timer for what is due next. */
    private void update() {
        if (closed) {
            return;
        }
        timer.cancel();
        long now = scheduler.nanoTime();
        if (turnAt() <= now) {
            rotation.turn(1, options);
        }
        Slot slot = choose(now);
        if (slot == null) {
            glass.release();
            return;
        }
        if (slot.isBusy()) {
            return;
        }
        long wanted = slot.page().hasChanged() ? now : redrawAt;
        long drawAt = afresh || !gestures.isEmpty()
                ? now
                : Math.max(wanted, drawnAt + (glass.isSeen() ? FRAME : UNSEEN_FRAME));
        long next = Math.min(drawAt, turnAt());
        if (drawAt <= now) {
            draw(slot, now);
        } else if (next != PanelPage.NEVER) {
            timer = scheduler.after(next - now, this::update);
        }
    }

    private @Nullable Slot choose(long now) {
        String topAlert =
                alerts.activeOn(id()).stream().findFirst().map(Alert::id).orElse(null);
        Slot former = up;
        Slot slot = topAlert != null && alertSlot.isUsable() ? alertSlot : rotation.current(options);
        String shownAlert = slot == alertSlot ? topAlert : null;
        if (slot != former || !Objects.equals(shownAlert, alertId)) {
            if (shownAlert != null || former == null || !former.isUsable()) {
                gestures.clear(); // They were meant for something else.
            }
            up = slot;
            alertId = shownAlert;
            visit++;
            upSince = now;
            afresh = true;
            wake = shownAlert != null;
        }
        return slot;
    }

    private long turnAt() {
        Slot slot = up;
        List<Slot> pages = rotation.usable(options);
        if (slot == null || pages.size() < 2 || slot != rotation.current(options) || alertId != null) {
            return PanelPage.NEVER;
        }
        Duration time = Objects.requireNonNullElse(slot.offer().time(), options.pageTime());
        return time.isZero() ? PanelPage.NEVER : Math.max(upSince + Scheduler.nanos(time), usedUntil);
    }

    private void draw(Slot slot, long now) {
        Gesture gesture = gestures.poll();
        long drawnVisit = visit;
        // A covered or dark menu is reset, so that no countdown ends where nobody can see it.
        PanelPage.Request request = new PanelPage.Request(gesture, upSince, button, afresh || !glass.isSeen());
        afresh = false;
        drawnAt = now;
        slot.render(request, drawing -> {
            if (visit == drawnVisit) {
                drew(drawing, gesture);
            }
        });
    }

    private void drew(PanelPage.Drawing drawing, @Nullable Gesture gesture) {
        redrawAt = drawing.redrawAt();
        glass.show(drawing);
        if (wake && display.ownsGlass()) {
            display.wake();
        }
        wake = false;
        if (drawing.used()) {
            return;
        }
        if (gesture == Gesture.Turn.CLOCKWISE || gesture == Gesture.Swipe.LEFT) {
            rotation.turn(1, options);
        } else if (gesture == Gesture.Turn.ANTICLOCKWISE || gesture == Gesture.Swipe.RIGHT) {
            rotation.turn(-1, options);
        }
    }
}
