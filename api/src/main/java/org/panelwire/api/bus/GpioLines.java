package org.panelwire.api.bus;

import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;

/** Lines taken together from a {@link GpioChip}. Bit n of a mask or of levels is the nth line asked for; 1 is high. */
@ConsumerType
public interface GpioLines extends AutoCloseable {
    /** The resistor on an input. */
    enum Bias {
        NONE,
        PULL_UP,
        PULL_DOWN
    }

    /** Hears inputs change. Calls come one at a time, in order, on the transport's thread, and must not block. */
    @ConsumerType
    @FunctionalInterface
    interface EdgeListener {
        /**
         * Reports one edge.
         *
         * @param line the line's place among those asked for
         * @param high the level after the edge
         * @param timeNanos when it happened, on the clock of {@link System#nanoTime()}
         */
        void edge(int line, boolean high, long timeNanos);

        /** Reports that no more edges will come, because the chip has gone or failed. */
        default void failed(BusException cause) {}
    }

    /** Sets the outputs in the mask, in one step. */
    void set(long mask, long levels) throws BusException;

    /** Returns the level of every line. */
    long get() throws BusException;

    /** Turns all the lines into outputs at these levels, without letting go of them. Edges stop. */
    void makeOutputs(long levels) throws BusException;

    /** Turns all the lines into inputs, without letting go of them. The listener may be null. */
    void makeInputs(Bias bias, @Nullable EdgeListener listener) throws BusException;

    @Override
    void close();
}
