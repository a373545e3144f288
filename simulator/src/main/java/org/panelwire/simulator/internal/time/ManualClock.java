package org.panelwire.simulator.internal.time;

import java.util.Comparator;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/** Time that passes only in {@link #pause}, which returns at once after running the tasks that fell due. */
public final class ManualClock implements NanoClock {
    private record Task(long due, long order, Runnable work) {}

    private final PriorityQueue<Task> tasks =
            new PriorityQueue<>(Comparator.comparingLong(Task::due).thenComparingLong(Task::order));
    private long now;
    private long scheduled;

    @Override
    public synchronized long now() {
        return now;
    }

    @Override
    public void pause(long nanos) {
        long end = now() + nanos;
        for (Task task = advance(end); task != null; task = advance(end)) {
            task.work().run();
        }
    }

    @Override
    public synchronized void schedule(long delayNanos, Runnable task) {
        tasks.add(new Task(now + delayNanos, scheduled++, task));
    }

    private synchronized @Nullable Task advance(long end) {
        Task next = tasks.peek();
        if (next == null || next.due() > end) {
            now = Math.max(now, end);
            return null;
        }
        now = Math.max(now, next.due());
        return tasks.remove();
    }
}
