package org.panelwire.driver.ssd1309.internal;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.panelwire.api.bus.BusKind;
import org.panelwire.api.bus.I2cDevice;
import org.panelwire.api.display.Effect;
import org.panelwire.api.driver.DisplayDriver;
import org.panelwire.api.driver.Finding;
import org.panelwire.api.driver.Link;
import org.panelwire.api.driver.PixelChip;
import org.panelwire.api.driver.PixelModel;
import org.panelwire.api.driver.Settings;
import org.panelwire.driverkit.Ssd130xChip;

/** The SSD1309 models. */
@Component
public final class Ssd1309Driver implements DisplayDriver {
    private static final PixelModel BREAKOUT = Ssd130xChip.model("ssd1309-128x64")
            .buses(BusKind.I2C, BusKind.SPI_4_WIRE, BusKind.SPI_3_WIRE, BusKind.PARALLEL_6800, BusKind.PARALLEL_8080)
            .spiClock(4_000_000, 10_000_000) // 10 MHz leaves no margin on the 50 ns high and low times
            .effects(Effect.Kind.SCROLL)
            .settings(Ssd1309.COLUMN_SHIFT)
            .brightness(0x7F)
            .build();
    private static final PixelModel TOUCH_MODULE = BREAKOUT.variant("MDOB128064T1D-WPC")
            .buses(BusKind.PARALLEL_6800)
            .brightness(0xAF)
            .build();

    private static final String BREAKOUT_START_UP = "D3 00, DB 34, D5 A0, D9 22";

    /** From the Midas sheet. */
    private static final String TOUCH_MODULE_START_UP = "D3 00, DB 3C, D5 C0, D9 F1";

    @Override
    public List<PixelModel> models() {
        return List.of(TOUCH_MODULE, BREAKOUT);
    }

    @Override
    public Optional<Finding> probe(I2cDevice device) throws IOException {
        return Ssd130xChip.probe(device, BREAKOUT);
    }

    @Override
    public PixelChip open(PixelModel model, Settings settings, Link link) {
        boolean midas = model.name().equals(TOUCH_MODULE.name());
        return new Ssd1309(model, settings, link, midas ? TOUCH_MODULE_START_UP : BREAKOUT_START_UP);
    }
}
