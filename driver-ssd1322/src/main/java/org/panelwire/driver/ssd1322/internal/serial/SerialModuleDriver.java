package org.panelwire.driver.ssd1322.internal.serial;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.panelwire.api.bus.SerialDevice;
import org.panelwire.api.driver.Finding;
import org.panelwire.api.driver.Settings;
import org.panelwire.api.driver.SmartChip;
import org.panelwire.api.driver.SmartDriver;
import org.panelwire.api.driver.SmartModel;

/** The serial module. */
@Component
public final class SerialModuleDriver implements SmartDriver {
    private static final Duration PROBE_TIMEOUT = Duration.ofMillis(300);

    private static final SmartModel MODEL = SmartModel.named("MDOB256064GX-MWU")
            .size(SerialModule.WIDTH, SerialModule.HEIGHT)
            .baud(57_600)
            .fonts(Fonts.ALL)
            .maxTextBytes(SerialModule.MAX_TEXT_BYTES)
            .slots(4)
            .pictures(200)
            .settings(
                    SerialModule.TERMINATOR,
                    SerialModule.INTERVAL_BYTES,
                    SerialModule.AREA_SIZE,
                    TextEncoder.STANDARD_SET,
                    TextEncoder.CYRILLIC_SET)
            .build();

    @Override
    public List<SmartModel> models() {
        return List.of(MODEL);
    }

    @Override
    public SmartChip open(SmartModel model, Settings settings, SerialDevice port) {
        return new SerialModule(settings, port);
    }

    @Override
    public Optional<Finding> probe(SerialDevice port) throws IOException {
        return BusyQuery.ask(port, PROBE_TIMEOUT)
                .filter(status -> status.diagonalInches() == 3.12)
                .map(status -> new Finding(MODEL.name(), true));
    }
}
