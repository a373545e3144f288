package org.panelwire.demo.internal;

import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.panelwire.api.display.SmartDisplay;
import org.panelwire.api.display.SmartFont;
import org.panelwire.api.display.SmartText;
import org.panelwire.screens.Value;
import org.panelwire.screens.Values;

/** Draws on the serial module directly, to use its own fonts and its moving text. */
@Component(service = {})
public final class SerialSign {
    private static final int LARGE_FONT = 21;
    private static final int SMALL_FONT = 13;
    private static final int SPEED = 40;

    private final ScheduledExecutorService timer =
            Executors.newSingleThreadScheduledExecutor(task -> new Thread(task, "panelwire-demo"));

    @Activate
    public SerialSign(@Reference(target = "(panelwire.id=serial)") SmartDisplay display, @Reference Values values) {
        SmartFont small = display.font(SMALL_FONT);
        display.drawText(new SmartText(0, 0, small, "Boiler room"));
        display.moveText(0, new SmartText(0, 50, small, "The module moves this line by itself."), SPEED);
        timer.scheduleWithFixedDelay(() -> showReading(display, values), 0, 2, TimeUnit.SECONDS);
    }

    @Deactivate
    void stop() {
        timer.shutdownNow();
    }

    private static void showReading(SmartDisplay display, Values values) {
        String degrees = values.get(Boiler.TEMPERATURE).map(Value::text).orElse("--");
        display.drawText(new SmartText(0, 20, display.font(LARGE_FONT), "Flow " + degrees + " °C"));
    }
}
