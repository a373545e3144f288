package org.panelwire.simulator;

import java.time.Duration;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The emulated GT911. Thread-safe.
 *
 * <p>Places are pixels of the glass before any rotation. Calls return at once, and each becomes one report, in order;
 * the last 64 wait for a slow host.
 */
@ProviderType
public interface SimulatedTouchScreen extends SimulatedDevice {
    /** Puts a finger of ordinary size down, or moves it. */
    void touch(int trackId, int x, int y);

    /**
     * Puts a finger down, or moves it.
     *
     * @param large whether the chip raises its large-contact flag
     * @throws IllegalArgumentException unless the track ID is from 0 to 31, the place is on the glass and the size fits
     *     16 bits
     */
    void touch(int trackId, int x, int y, int size, boolean large);

    /** Lifts a finger, if it is down. */
    void lift(int trackId);

    /** Returns the I2C address that the chip took at its last reset. */
    int address();

    /** Returns whether the host has put the chip to sleep. */
    boolean isAsleep();

    /** Makes the ready flag trail the interrupt by this long. */
    void delayReady(Duration delay);

    /** Makes one report that claims 15 points. */
    void reportImpossibleCount();

    /** Stops scanning until the host has held INT low for 50 ms, as some boards do from power-up. */
    void stallUntilIntIsDriven();
}
