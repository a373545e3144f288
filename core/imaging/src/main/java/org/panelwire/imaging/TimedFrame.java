package org.panelwire.imaging;

import java.time.Duration;
import org.panelwire.api.display.Frame;

/**
 * One picture of an {@link ImageSequence}.
 *
 * @param frame the pixels, which belong to the caller
 * @param delay how long it stays before the next; zero for a still image and in a stream with no timing
 */
public record TimedFrame(Frame frame, Duration delay) {}
