package org.panelwire.linux.internal.node;

import java.io.IOException;
import java.nio.file.ClosedWatchServiceException;
import java.nio.file.Path;
import java.nio.file.StandardWatchEventKinds;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.panelwire.common.work.DaemonThreads;
import org.slf4j.LoggerFactory;

/** A thread that sleeps until a folder gains or loses an entry. It polls only on request, or without inotify. */
final class FolderWatch implements AutoCloseable {
    private static final long TICK_MILLIS = 250;
    private static final long POLL_MILLIS = 1000;

    private final String threadName;
    private final @Nullable WatchService service;
    private volatile @Nullable Thread thread;
    private @Nullable Thread sleeper;
    private volatile boolean ticking;
    private volatile boolean closed;

    /** Notes changes from now on, so that none is lost before {@link #start}. */
    FolderWatch(Path folder, String threadName) {
        this.threadName = threadName;
        this.service = watch(folder);
    }

    private static @Nullable WatchService watch(Path folder) {
        WatchService service = null;
        try {
            service = folder.getFileSystem().newWatchService();
            folder.register(service, StandardWatchEventKinds.ENTRY_CREATE, StandardWatchEventKinds.ENTRY_DELETE);
            return service;
        } catch (IOException e) {
            LoggerFactory.getLogger(FolderWatch.class).debug("{} cannot be watched, and is polled.", folder, e);
            close(service);
            return null;
        }
    }

    void start(Runnable onChange, Runnable onTick) {
        thread = DaemonThreads.start(threadName, () -> {
            while (!closed) {
                try {
                    (awaitChange() ? onChange : onTick).run();
                } catch (ClosedWatchServiceException e) {
                    return;
                }
            }
        });
    }

    private boolean awaitChange() {
        setSleeper(Thread.currentThread());
        try {
            if (service == null) {
                Thread.sleep(closed ? 0 : POLL_MILLIS);
                return true;
            }
            WatchKey key = ticking ? service.poll(TICK_MILLIS, TimeUnit.MILLISECONDS) : service.take();
            if (key != null) {
                key.pollEvents();
                key.reset();
            }
            return key != null;
        } catch (InterruptedException e) {
            return false;
        } finally {
            setSleeper(null);
        }
    }

    /** Only the wait is ever interrupted, never the listeners that run on this thread. */
    private synchronized void setSleeper(@Nullable Thread waiting) {
        sleeper = waiting;
        Thread.interrupted();
    }

    void setTicking(boolean wanted) {
        boolean begins = wanted && !ticking;
        ticking = wanted;
        if (begins) {
            wake();
        }
    }

    private synchronized void wake() {
        if (sleeper != null) {
            sleeper.interrupt();
        }
    }

    @Override
    public void close() {
        closed = true;
        if (service == null) {
            wake();
        }
        close(service);
        DaemonThreads.awaitEnd(thread);
    }

    private static void close(@Nullable WatchService service) {
        try {
            if (service != null) {
                service.close();
            }
        } catch (IOException e) {
            LoggerFactory.getLogger(FolderWatch.class).debug("A watch did not close.", e);
        }
    }
}
