package org.panelwire.linux.internal;

import org.jspecify.annotations.Nullable;

final class Threads {
    private static final long END_WAIT_MILLIS = 2000;

    private Threads() {}

    static Thread start(String name, Runnable work) {
        var thread = new Thread(null, work, name, 0, false);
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
