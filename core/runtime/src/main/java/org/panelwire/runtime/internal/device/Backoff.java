package org.panelwire.runtime.internal.device;

import java.util.concurrent.TimeUnit;

/** The growing wait between attempts to reach a device. */
final class Backoff {
    private static final long FIRST = TimeUnit.MILLISECONDS.toNanos(100);
    private static final long LONGEST = TimeUnit.SECONDS.toNanos(5);

    private long wait;
    private long due;

    /** Returns the time of the next attempt. */
    long failed(long now) {
        wait = Math.min(LONGEST, Math.max(FIRST, 2 * wait));
        due = now + wait;
        return due;
    }

    void reset() {
        wait = 0;
    }

    boolean isWaiting(long now) {
        return wait > 0 && now - due < 0;
    }

    long due() {
        return due;
    }
}
