package org.panelwire.api.driver;

import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Reads one input device through its {@link InputLink}, and tells its {@link InputSink} what it finds.
 *
 * <p>The runtime calls from one thread at a time: {@link #reset()} on a cold start or after a fault, then {@link
 * #start()}, then {@link #read()} for as long as all is well. A driver that takes over from another begins at {@code
 * start()}, or at {@link #wake()} if the chip sleeps.
 *
 * <p>A chip is never closed. It is dropped, also after any exception, so it must hold nothing that needs releasing.
 */
@ConsumerType
@FunctionalInterface
public interface InputChip {
    /** Brings the hardware to life from any state, sleep included. */
    default void reset() throws IOException {}

    /**
     * Checks that the hardware is there, and reads what there is to know of it. This is also the periodic refresh, so
     * it must not disturb a touch or a turn that is under way.
     */
    default void start() throws IOException {}

    /**
     * Reports what is new. Called after {@link #start()}, once for every edge on a pin, in their order, and when the
     * time that it last asked for is over. It may be called at other times too. Frames on the same I2C bus are held
     * back meanwhile, so ask to be called again rather than pause.
     *
     * @return how soon to call again, counted from {@link InputLink#timeNanos()}; nothing to wait for an edge
     */
    Optional<Duration> read() throws IOException;

    /**
     * Puts the hardware to sleep, if it can be woken again. No other call comes before {@link #wake()} or {@link
     * #reset()}.
     *
     * @return false if it stays awake, in which case it is read as before and the runtime drops its reports
     */
    default boolean sleep() throws IOException {
        return false;
    }

    /** Ends a sleep, even one that an earlier driver began. {@link #start()} follows. */
    default void wake() throws IOException {}
}
