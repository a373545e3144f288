package org.panelwire.simulator;

import java.time.Duration;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** The emulated MDOB256064GX-MWU, which draws with stand-in fonts and pictures. Thread-safe. */
@ProviderType
public interface SimulatedSerialPanel extends SimulatedPanel {
    /** How a text is shown. */
    enum Motion {
        STILL,
        MOVING,
        BLINKING
    }

    /**
     * A text that the module holds.
     *
     * @param motion how it is shown
     * @param x its left edge
     * @param y its top edge
     * @param font the module's number for its font
     * @param text its characters
     */
    record Text(Motion motion, int x, int y, int font, String text) {}

    /**
     * Returns the texts from top to bottom and left to right, also while the panel is off. Still text loses the
     * characters that were cleared, drawn over or off the glass.
     */
    List<Text> texts();

    /**
     * Gives the module bytes as its RxD pin would, for a caller that carries them itself, as from a pseudo-terminal.
     *
     * @param bytes any part of the stream, or none
     * @return the reply bytes that are ready; call again with none until this is empty
     */
    byte[] exchange(byte[] bytes);

    /** Sets how long each command keeps the module busy, 2 ms at first. A command sent meanwhile is lost. */
    void busyTime(Duration time);

    /** Puts this many bytes of noise on the line to the host now. */
    void sendNoise(int bytes);

    /** Gives this many of the next replies a wrong CRC. */
    void corruptReplies(int replies);

    /** Sets whether replies reach the host one byte to a read. */
    void splitReplies(boolean split);

    /** Sets whether replies are lost. Commands are still obeyed. */
    void silence(boolean silent);
}
