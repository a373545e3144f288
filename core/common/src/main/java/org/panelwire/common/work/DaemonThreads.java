package org.panelwire.common.work;

import java.security.PrivilegedAction;
import java.util.concurrent.ThreadFactory;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Makes daemon threads that remember no other bundle. A thread that is made plainly inherits the class loaders of all
 * the code on its maker's stack, and so keeps a replaced driver or consumer in memory.
 */
public final class DaemonThreads {
    private static final Logger LOG = LoggerFactory.getLogger(DaemonThreads.class);
    private static final long END_WAIT_MILLIS = 2000;

    private DaemonThreads() {}

    @SuppressWarnings("removal")
    public static ThreadFactory named(String name) {
        return work -> java.security.AccessController.doPrivileged((PrivilegedAction<Thread>) () -> {
            Thread thread = new Thread(null, work, name, 0, false);
            thread.setDaemon(true);
            thread.setContextClassLoader(DaemonThreads.class.getClassLoader());
            thread.setUncaughtExceptionHandler((where, thrown) -> LOG.error("The thread {} failed.", name, thrown));
            return thread;
        });
    }

    public static Thread start(String name, Runnable work) {
        Thread thread = named(name).newThread(work);
        thread.start();
        return thread;
    }

    /** Waits a while for a thread that has been told to end, unless it is the caller. */
    public static void awaitEnd(@Nullable Thread thread) {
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
