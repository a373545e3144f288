package org.panelwire.driver.ssd1322.internal;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.panelwire.api.driver.DisplayDriver;
import org.panelwire.api.driver.Link;
import org.panelwire.api.driver.PixelChip;
import org.panelwire.api.driver.PixelModel;
import org.panelwire.api.driver.Settings;

/** The SSD1322 models that take pixels. */
@Component
public final class Ssd1322Driver implements DisplayDriver {
    private static final PixelModel BREAKOUT =
            Ssd1322.model("ssd1322-256x64").brightness(0x9F).build();
    private static final PixelModel MIDAS =
            Ssd1322.model("MDOB256064B1V-WM").brightness(0x7D).build();

    /** These boards carry the parts for an external VSL. */
    private static final String BREAKOUT_START_UP =
            "B4 A0 FD, D1 82 20, C7 0F, B3 91, B1 E2, BB 1F, BE 07, B6 08, AB 01, A2 00";

    /** From the Midas sheet. */
    private static final String MIDAS_START_UP =
            "B4 A2 B5, D1 82 20, C7 0F, B3 61, B1 F5, BB 1F, BE 07, B6 0F, AB 01, A2 00";

    @Override
    public List<PixelModel> models() {
        return List.of(MIDAS, BREAKOUT);
    }

    @Override
    public PixelChip open(PixelModel model, Settings settings, Link link) {
        boolean midas = model.name().equals(MIDAS.name());
        return new Ssd1322(model, settings, link, midas ? MIDAS_START_UP : BREAKOUT_START_UP);
    }
}
