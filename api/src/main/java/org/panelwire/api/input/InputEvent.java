package org.panelwire.api.input;

import org.osgi.annotation.versioning.ProviderType;

/** Something that a person did: a {@link Touch}, a {@link Turn} or a {@link Key}. Events are immutable. */
@ProviderType
public interface InputEvent {
    /** Returns the ID of the input device. */
    String deviceId();

    /** Returns when it happened, on the clock of {@link System#nanoTime()}. */
    long timeNanos();

    /**
     * One finger on a touch screen.
     *
     * @param deviceId the input device's ID
     * @param timeNanos when it happened
     * @param phase what the finger did
     * @param finger the same number from {@code DOWN} to {@code UP} or {@code CANCEL}
     * @param x the column, in the pixels of the device's display, after its rotation
     * @param y the row, likewise
     * @param size the size of the contact, in the chip's own units
     * @param large whether the chip takes the contact for a palm or the like
     */
    record Touch(String deviceId, long timeNanos, Phase phase, int finger, int x, int y, int size, boolean large)
            implements InputEvent {
        /** What a finger did. */
        public enum Phase {
            DOWN,
            MOVE,
            UP,
            /** The touch ended without a release, because the chip went away. Do not act on it. */
            CANCEL
        }
    }

    /**
     * A knob was turned.
     *
     * @param deviceId the input device's ID
     * @param timeNanos when it happened
     * @param steps detents clockwise, negative for anticlockwise; 1 or -1 unless events were merged
     */
    record Turn(String deviceId, long timeNanos, int steps) implements InputEvent {}

    /**
     * A key went down or up.
     *
     * @param deviceId the input device's ID
     * @param timeNanos when it happened
     * @param key which one; a knob's switch is {@link #BUTTON}
     * @param pressed whether it went down
     */
    record Key(String deviceId, long timeNanos, String key, boolean pressed) implements InputEvent {
        /** The name of a knob's push switch. */
        public static final String BUTTON = "button";
    }
}
