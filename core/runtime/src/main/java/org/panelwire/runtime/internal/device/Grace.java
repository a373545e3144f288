package org.panelwire.runtime.internal.device;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.panelwire.api.State;
import org.panelwire.api.Status;
import org.panelwire.runtime.internal.work.Alarm;

/** Holds bad news back while a driver or a transport is being replaced, so that nobody notices a quick swap. */
final class Grace {
    static final Duration TIME = Duration.ofSeconds(5);

    private final Presence presence;
    private final Alarm end;
    private @Nullable Status withheld;
    private long until;

    Grace(Presence presence) {
        this.presence = presence;
        end = new Alarm(presence.scheduler(), this::check);
    }

    synchronized void report(Status status) {
        if (withheld != null) {
            withheld = null;
            end.cancel();
        }
        presence.report(status);
    }

    /** Reports this when the time is over, unless other news comes first. */
    synchronized void reportLater(Status status) {
        if (presence.status().state() == State.OFFLINE) {
            report(status);
            return;
        }
        if (withheld == null) {
            until = presence.scheduler().nanoTime() + TIME.toNanos();
        }
        withheld = status;
        end.ringBy(until);
    }

    private synchronized void check() {
        if (withheld != null && presence.scheduler().nanoTime() - until >= 0) {
            report(withheld);
        } else if (withheld != null) {
            end.ringBy(until);
        }
    }
}
