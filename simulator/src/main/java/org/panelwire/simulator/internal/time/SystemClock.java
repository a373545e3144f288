package org.panelwire.simulator.internal.time;

import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.panelwire.common.work.DaemonThreads;

/** Real time. Its timer thread exists only while there is something to do. */
public final class SystemClock implements NanoClock, AutoCloseable {
    private final ScheduledThreadPoolExecutor timer = new ScheduledThreadPoolExecutor(
            1, DaemonThreads.named("panelwire-simulator"), new ThreadPoolExecutor.DiscardPolicy());

    public SystemClock() {
        timer.setKeepAliveTime(1, TimeUnit.SECONDS);
        timer.allowCoreThreadTimeOut(true);
    }

    @Override
    public long now() {
        return System.nanoTime();
    }

    @Override
    public void pause(long nanos) {
        long end = now() + nanos;
        for (long left = nanos; left > 0 && !Thread.currentThread().isInterrupted(); left = end - now()) {
            LockSupport.parkNanos(left);
        }
    }

    @Override
    public void schedule(long delayNanos, Runnable task) {
        timer.schedule(task, delayNanos, TimeUnit.NANOSECONDS);
    }

    @Override
    public void close() {
        timer.shutdownNow();
    }
}
