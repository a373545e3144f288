package org.panelwire.api.driver;

import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;
import org.panelwire.api.display.Area;
import org.panelwire.api.display.SmartDisplay;
import org.panelwire.api.display.SmartStatus;
import org.panelwire.api.display.SmartText;

/**
 * The commands of one smart module. Each method sends one and returns: waiting until the module is idle, trying again
 * and remembering the screen belong to the runtime.
 *
 * <p>The runtime calls from one thread at a time, with arguments that it has checked against the {@link SmartModel}.
 * After an exception it drops the object.
 */
@ConsumerType
public interface SmartChip {
    /** Asks once how the module is, and returns nothing if no sound answer comes in time. */
    Optional<SmartStatus> query(Duration timeout) throws IOException;

    /** Helps a silent module out of a command that it has only partly received, without changing what it shows. */
    default void resynchronize() throws IOException {}

    /** Makes the whole screen black. */
    void clear() throws IOException;

    /** Makes an area black. It is not empty, and lies within the screen. */
    void clear(Area area) throws IOException;

    /**
     * Fades between two levels from 0 to 255, which are the same for a plain change.
     *
     * @return how long the module should take
     */
    Duration fade(int from, int to, Duration step) throws IOException;

    /** Switches the panel on or off. */
    void setPowered(boolean on) throws IOException;

    /** Draws a stored picture, counted from 1. */
    void drawPicture(int x, int y, int number, SmartDisplay.PictureMode mode) throws IOException;

    /** Draws a line, with {@code ?} for each character that the font lacks. */
    void drawText(SmartText text) throws IOException;

    /** Starts moving text, at a speed from 0 to {@link SmartDisplay#MAX_SPEED}. */
    void startMoving(int slot, SmartText text, int speed) throws IOException;

    /** Ends a slot's moving text, which it may not have. The runtime clears what is left of it. */
    void stopMoving(int slot) throws IOException;

    /** Starts blinking text. */
    void startBlinking(int slot, SmartText text, SmartDisplay.Blink blink, Duration interval) throws IOException;

    /** Ends a slot's blinking text, which it may not have. The runtime clears what is left of it. */
    void stopBlinking(int slot) throws IOException;
}
