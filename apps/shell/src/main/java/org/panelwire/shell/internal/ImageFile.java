package org.panelwire.shell.internal;

import java.io.IOException;
import java.nio.file.Path;
import org.panelwire.api.display.Display;
import org.panelwire.api.display.Frame;
import org.panelwire.imaging.ImageSequence;
import org.panelwire.imaging.Picture;

/** Names the imaging bundle's types, so it is loaded only when that is installed. */
final class ImageFile {
    private ImageFile() {}

    static Frame read(Path file, Display display) {
        try (ImageSequence images = ImageSequence.open(file)) {
            Picture first = images.next(display.width(), display.height(), display.greyLevels())
                    .orElseThrow();
            return first.frame();
        } catch (IOException e) {
            throw new Mistake(e.getMessage());
        }
    }
}
