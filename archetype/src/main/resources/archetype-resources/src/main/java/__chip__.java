package ${package};

import java.io.IOException;
import org.panelwire.api.driver.Addressing;
import org.panelwire.api.driver.Link;
import org.panelwire.api.driver.PixelChip;
import org.panelwire.api.driver.RamLayout;
import org.panelwire.driverkit.RamLayouts;

/** One controller. Its commands are made up: replace them with those of your datasheet, here and in the emulator. */
final class ${chip} implements PixelChip {
    static final int NO_OPERATION = 0x00;

    private static final int SUPPLY = 0x01;
    private static final int COLUMN = 0x02;
    private static final int PAGE = 0x03;
    private static final int CONTRAST = 0x04;
    private static final int INVERT = 0x05;
    private static final int DISPLAY = 0x06;

    private final Link link;

    ${chip}(Link link) {
        this.link = link;
    }

    @Override
    public RamLayout layout() {
        return RamLayouts.pages();
    }

    @Override
    public Addressing addressing() {
        return Addressing.singleRows(4, 1); // address() sends four bytes in one run
    }

    /** Also runs while the panel is lit, so it must not blank it, or touch brightness or inversion. */
    @Override
    public void configure() throws IOException {
        link.command(SUPPLY).command(1);
    }

    @Override
    public void address(int column, int page, int columns, int pages) throws IOException {
        link.command(COLUMN).command(column).command(PAGE).command(page);
    }

    @Override
    public void setBrightness(int brightness) throws IOException {
        link.command(CONTRAST).command(brightness);
    }

    @Override
    public void setInverted(boolean inverted) throws IOException {
        link.command(INVERT).command(inverted ? 1 : 0);
    }

    @Override
    public void setPowered(boolean on) throws IOException {
        link.command(DISPLAY).command(on ? 1 : 0);
    }
}
