package org.panelwire.driverkit;

import java.io.IOException;
import org.panelwire.api.driver.Link;
import org.panelwire.api.driver.PixelChip;
import org.panelwire.api.driver.RamLayout;
import org.panelwire.api.driver.Settings;

/**
 * The commands that most mono controllers with RAM in pages share, such as the SSD130x and the SH1106. Arguments travel
 * as commands. A subclass adds its start-up and its addressing.
 */
public abstract class PagedChip implements PixelChip {
    private final Link link;
    private final boolean mirrorX;
    private final boolean mirrorY;

    /** Reads {@link Glass#MIRROR_X} and {@link Glass#MIRROR_Y}. */
    protected PagedChip(Settings settings, Link link) {
        this.link = link;
        mirrorX = settings.get(Glass.MIRROR_X);
        mirrorY = settings.get(Glass.MIRROR_Y);
    }

    /** Returns the link. */
    protected final Link link() {
        return link;
    }

    /** Queues the segment and COM directions: {@code A1 C8}, unless the settings mirror them. */
    protected final void sendDirections() throws IOException {
        link.command(mirrorX ? 0xA0 : 0xA1).command(mirrorY ? 0xC0 : 0xC8);
    }

    @Override
    public final RamLayout layout() {
        return RamLayouts.pages();
    }

    @Override
    public void setStartLine(int line) throws IOException {
        link.command(0x40 | line);
    }

    @Override
    public void setBrightness(int brightness) throws IOException {
        link.command(0x81).command(brightness);
    }

    @Override
    public void setInverted(boolean inverted) throws IOException {
        link.command(inverted ? 0xA7 : 0xA6);
    }

    @Override
    public void setPowered(boolean on) throws IOException {
        link.command(on ? 0xAF : 0xAE);
    }
}
