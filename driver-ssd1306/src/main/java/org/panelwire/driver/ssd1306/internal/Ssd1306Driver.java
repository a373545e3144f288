package org.panelwire.driver.ssd1306.internal;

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

/** The SSD1306 models. */
@Component
public final class Ssd1306Driver implements DisplayDriver {
    private static final PixelModel BREAKOUT = Ssd130xChip.model("ssd1306-128x64")
            .buses(BusKind.I2C, BusKind.SPI_4_WIRE, BusKind.SPI_3_WIRE, BusKind.PARALLEL_6800, BusKind.PARALLEL_8080)
            .spiClock(8_000_000, 10_000_000)
            .effects(Effect.Kind.SCROLL, Effect.Kind.FADE)
            .brightness(0xCF)
            .build();
    private static final PixelModel SHORT_BREAKOUT =
            BREAKOUT.variant("ssd1306-128x32").size(128, 32).brightness(0x8F).build();
    private static final PixelModel DIAL = BREAKOUT.variant("MDOD128064A1D-YM")
            .buses(BusKind.I2C, BusKind.SPI_4_WIRE)
            .brightness(0x1F)
            .build();

    /** Breakout boards make their own panel voltage, so their charge pump is on. */
    private static final String BREAKOUT_START_UP = "D5 80, D3 00, 8D 14, D9 F1, DB 30";

    /** From the Midas sheet. The dial has external panel power, so its charge pump is off. */
    private static final String DIAL_START_UP = "D5 70, D3 00, 8D 10, AD 20, D9 22, DB 30";

    @Override
    public List<PixelModel> models() {
        return List.of(DIAL, BREAKOUT, SHORT_BREAKOUT);
    }

    @Override
    public Optional<Finding> probe(I2cDevice device) throws IOException {
        return Ssd130xChip.probe(device, BREAKOUT);
    }

    @Override
    public PixelChip open(PixelModel model, Settings settings, Link link) {
        return model.name().equals(DIAL.name())
                ? new Ssd1306(Ssd1306.Die.REVISION_B, model, settings, link, DIAL_START_UP)
                : new Ssd1306(Ssd1306.Die.ORIGINAL, model, settings, link, BREAKOUT_START_UP);
    }
}
