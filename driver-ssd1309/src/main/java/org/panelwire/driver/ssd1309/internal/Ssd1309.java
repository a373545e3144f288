package org.panelwire.driver.ssd1309.internal;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.panelwire.api.driver.Link;
import org.panelwire.api.driver.PixelModel;
import org.panelwire.api.driver.Settings;
import org.panelwire.driverkit.Ssd130xChip;
import org.panelwire.driverkit.StartUp;

/** What the SSD1309 adds to its family: a command lock and its own scroll arguments. It has no charge pump. */
final class Ssd1309 extends Ssd130xChip {
    private static final Map<Integer, Integer> START_UP_COMMANDS = Map.of(0xD3, 1, 0xD5, 1, 0xD9, 1, 0xDB, 1, 0xDC, 1);
    private static final List<Integer> FRAMES_PER_STEP = List.of(5, 64, 128, 256, 2, 3, 4, 1);

    Ssd1309(PixelModel model, Settings settings, Link link, String startUp) {
        super(model, settings, link, new StartUp(START_UP_COMMANDS, startUp, settings));
    }

    @Override
    public void configure() throws IOException {
        link().command(0xFD).command(0x12); // unlock: noise or another program may have locked it
        super.configure();
    }

    @Override
    protected byte[] scrollCommand(ScrollSetUp scroll) {
        boolean vertical = scroll.rowsUp() != 0;
        return bytes(
                (vertical ? 0x29 : 0x26) + (scroll.right() < 0 ? 1 : 0),
                vertical ? Math.abs(scroll.right()) : 0x00,
                scroll.firstPage(),
                scroll.rate(FRAMES_PER_STEP),
                scroll.lastPage(),
                scroll.rowsUp(),
                scroll.firstColumn(),
                scroll.lastColumn());
    }
}
