package org.panelwire.demo.internal;

import java.time.Duration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.panelwire.screens.Alert;
import org.panelwire.screens.Alerts;
import org.panelwire.screens.MenuItem;
import org.panelwire.screens.Page;
import org.panelwire.screens.Screen;
import org.panelwire.screens.Widget;
import org.panelwire.screens.Widgets;

/** The boiler's controls, on the dial that has no button. */
@Component(property = Screen.TARGET + "=(panelwire.id=dial)")
public final class DialMenu implements Screen {
    private final Boiler boiler;
    private final Alerts alerts;

    @Activate
    public DialMenu(@Reference Boiler boiler, @Reference Alerts alerts) {
        this.boiler = boiler;
        this.alerts = alerts;
    }

    @Override
    public Widget content(Page page) {
        return Widgets.menu(
                "Turn, then rest",
                MenuItem.toggle("Heating", boiler.isHeating(), boiler::setHeating),
                MenuItem.number("Target", boiler.target(), "°C", 30, 80, 1, boiler::setTarget),
                MenuItem.submenu("Presets", preset("Eco", 45), preset("Comfort", 60), preset("Boost", 75)),
                MenuItem.confirm("Test alarm", "Sound the alarm?", this::soundAlarm));
    }

    private MenuItem preset(String name, int degrees) {
        return MenuItem.action(boiler.target() == degrees ? name + " *" : name, () -> boiler.setTarget(degrees));
    }

    private void soundAlarm() {
        boiler.note("Alarm tested");
        alerts.raise(Alert.of("demo", "This is only a test").withDuration(Duration.ofSeconds(6)));
    }
}
