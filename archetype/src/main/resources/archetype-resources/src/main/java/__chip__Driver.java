package ${package};

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.panelwire.api.bus.BusKind;
import org.panelwire.api.driver.DisplayDriver;
import org.panelwire.api.driver.Link;
import org.panelwire.api.driver.PixelChip;
import org.panelwire.api.driver.PixelModel;
import org.panelwire.api.driver.Settings;

/** The panels that are built on the ${chip}. It holds no state, as it serves every device. */
@Component
public final class ${chip}Driver implements DisplayDriver {
    @Override
    public List<PixelModel> models() {
        return List.of(PixelModel.named("${chip.toLowerCase()}-128x64")
                .size(128, 64)
                .buses(BusKind.I2C, BusKind.SPI_4_WIRE)
                .addresses(0x3C)
                .idleCommand(${chip}.NO_OPERATION)
                .build());
    }

    @Override
    public PixelChip open(PixelModel model, Settings settings, Link link) {
        return new ${chip}(link);
    }
}
