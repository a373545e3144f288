package org.panelwire.simulator;

import java.time.Duration;
import org.osgi.annotation.versioning.ProviderType;

/** An emulated rotary encoder. Thread-safe. A movement takes as long as a hand would, and the call waits for it. */
@ProviderType
public interface SimulatedEncoder extends SimulatedDevice {
    /** Turns by whole detents, clockwise if positive. An interrupt stops it at the next detent. */
    void turn(int detents);

    /**
     * Presses the button or lets it go.
     *
     * @throws IllegalStateException if no button is wired
     */
    void press(boolean down);

    /** Returns whether a button is wired. */
    boolean hasButton();

    /** Sets the time from one detent to the next, 20 ms at first. */
    void detentTime(Duration time);

    /** Makes each contact bounce back a random number of times, up to this many, with 50 microseconds between edges. */
    void bounce(int maxBounces, long seed);
}
