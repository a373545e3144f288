package org.panelwire.web.internal;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import org.panelwire.api.display.Display;
import org.panelwire.api.display.Frame;
import org.panelwire.imaging.ImageSequence;

/** Decodes uploads, one at a time, so that memory stays low however many come. */
final class StillImage {
    private StillImage() {}

    static synchronized Frame decode(byte[] image, Display display) {
        try (ImageSequence images = ImageSequence.open(new ByteArrayInputStream(image), "The body")) {
            return images.next(display.width(), display.height(), display.greyLevels())
                    .orElseThrow()
                    .frame();
        } catch (IOException e) {
            throw new Refusal(400, e.getMessage());
        }
    }
}
