package org.panelwire.linux.internal;

import java.security.PrivilegedAction;
import org.jspecify.annotations.Nullable;

final class Threads {
    private static final long END_WAIT_MILLIS = 2000;

    private Threads() {}

    static Thread start(String name, Runnable work) {
        // A new thread inherits the class loaders of its maker's callers, and would keep a replaced driver alive.
        @SuppressWarnings("removal")
        Thread thread = java.security.AccessController.doPrivileged(
                (PrivilegedAction<Thread>) () -> new Thread(null, work, name, 0, false));
        thread.setDaemon(true);
        thread.setContextClassLoader(null);
        thread.start();
        return thread;
    }

    /** Waits a while for a thread that has been told to end, unless it is the caller. */
    static void awaitEnd(@Nullable Thread thread) {
        if (thread == null || thread.equals(Thread.currentThread())) {
            return;
        }
        boolean interrupted = Thread.interrupted();
        try {
            thread.join(END_WAIT_MILLIS);
        } catch (InterruptedException e) {
            interrupted = true;
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
