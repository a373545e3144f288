package org.panelwire.imaging;

import java.awt.image.BufferedImage;
import org.panelwire.api.display.Frame;
import org.panelwire.graphics.Dither;
import org.panelwire.imaging.internal.Fitter;
import org.panelwire.imaging.internal.Orientation;
import org.panelwire.imaging.internal.Rasters;
import org.panelwire.imaging.internal.Sampling;

/** Turns Java 2D images into frames. Colour becomes its luma, and what is transparent becomes black. Thread-safe. */
public final class Images {
    private Images() {}

    /** Returns a frame of the image's own size, with all of its greys. */
    public static Frame toFrame(BufferedImage image) {
        return fit(image, image.getWidth(), image.getHeight(), 256, Dither.THRESHOLD);
    }

    /**
     * Returns the image as a panel can show it: scaled to fit with its proportions kept, centred on black, and dithered.
     *
     * @throws IllegalArgumentException unless a frame can have this size, and there are from 2 to 256 levels
     */
    public static Frame fit(BufferedImage image, int width, int height, int greyLevels, Dither dither) {
        Frame frame = new Frame(width, height);
        Fitter fitter = new Fitter(Sampling.whole(image.getWidth(), image.getHeight()), Orientation.UPRIGHT, frame);
        Rasters.feed(image, fitter);
        dither.apply(frame, greyLevels);
        return frame;
    }
}
