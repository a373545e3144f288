package org.panelwire.driver.ssd1309.internal;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.panelwire.api.driver.Addressing;
import org.panelwire.api.driver.Link;
import org.panelwire.api.driver.PixelModel;
import org.panelwire.api.driver.Setting;
import org.panelwire.api.driver.Settings;
import org.panelwire.driverkit.Ssd130xChip;
import org.panelwire.driverkit.StartUp;

/** What the SSD1309 adds to its family: a command lock and its own scroll arguments. It has no charge pump. */
final class Ssd1309 extends Ssd130xChip {
    private static final Map<Integer, Integer> START_UP_COMMANDS = Map.of(0xD3, 1, 0xD5, 1, 0xD9, 1, 0xDB, 1, 0xDC, 1);
    private static final List<Integer> FRAMES_PER_STEP = List.of(5, 64, 128, 256, 2, 3, 4, 1);

    private static final int SLOWEST_OSCILLATOR_HZ = 360_000;

    static final Setting<Boolean> COLUMN_SHIFT = Setting.flag(
            "column.shift", "Lets the chip move a picture sideways by one column. No real chip has confirmed it.");

    private final boolean shifts;
    private final Duration twoFrames;

    Ssd1309(PixelModel model, Settings settings, Link link, String startUp) {
        super(model, settings, link, new StartUp(START_UP_COMMANDS, startUp, settings));
        shifts = settings.get(COLUMN_SHIFT);
        int clock = startUp().argument(0xD5).orElse(0x70);
        int phases = startUp().argument(0xD9).orElse(0x22);
        long clocks = ((clock & 0xF) + 1L) * ((phases & 0xF) + (phases >> 4) + 65) * model.height();
        // The sheet gives the oscillator's speed only at its reset setting, 7. Below that, allow for half of it.
        int hertz = clock >> 4 < 7 ? SLOWEST_OSCILLATOR_HZ / 2 : SLOWEST_OSCILLATOR_HZ;
        twoFrames = Duration.ofSeconds(2 * clocks).dividedBy(hertz);
    }

    @Override
    public Addressing addressing() {
        return shifts ? super.addressing().withColumnShift(8, 1) : super.addressing();
    }

    /** Shifts must be two frames apart, and the sheet's sample waits as long before it writes the new column. */
    @Override
    public void shiftColumns(int column, int page, int columns, int pages, boolean right) throws IOException {
        int first = columnOffset() + column;
        link().command(right ? 0x2C : 0x2D)
                .command(0x00)
                .command(page)
                .command(0x01)
                .command(page + pages - 1);
        link().command(0x00).command(first).command(first + columns - 1).pause(twoFrames);
        forgetPointer();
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
