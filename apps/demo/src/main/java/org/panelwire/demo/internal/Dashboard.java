package org.panelwire.demo.internal;

import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.panelwire.screens.Page;
import org.panelwire.screens.Screen;
import org.panelwire.screens.Widget;
import org.panelwire.screens.Widgets;

/** The whole boiler room at a glance, in 16 greys. */
@Component(property = Screen.TARGET + "=(panelwire.id=grey)")
public final class Dashboard implements Screen {
    private final Boiler boiler;

    @Activate
    public Dashboard(@Reference Boiler boiler) {
        this.boiler = boiler;
    }

    /** The temperature changes each second, and asking the page for it is what has the page redrawn. */
    @Override
    public Widget content(Page page) {
        return Widgets.columns(
                Widgets.rows(
                        Widgets.title(page.fill("Boiler, target ${boiler.target} °C")),
                        Widgets.columns(
                                Widgets.rows(
                                        Widgets.bigValue(page.fill("${boiler.temp}"), "°C"), Widgets.log(boiler.log())),
                                Widgets.sparkline(boiler.history())),
                        Widgets.bar("Burner", boiler.burner())),
                Widgets.qrCode("Hello from Panelwire"));
    }
}
