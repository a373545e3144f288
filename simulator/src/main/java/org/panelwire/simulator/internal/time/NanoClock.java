package org.panelwire.simulator.internal.time;

/** All that the simulator knows of time. */
public interface NanoClock {
    long now();

    /** Lets this much time pass before returning. */
    void pause(long nanos);

    /** Runs the task once, this much later. */
    void schedule(long delayNanos, Runnable task);
}
