package org.panelwire.demo.internal;

import org.osgi.service.component.annotations.Component;
import org.panelwire.screens.Page;
import org.panelwire.screens.Screen;
import org.panelwire.screens.Widget;
import org.panelwire.screens.Widgets;

/** A page to swipe to, which needs nothing but values. */
@Component(property = TouchMenu.TARGETED)
public final class ReadingPage implements Screen {
    @Override
    public Widget content(Page page) {
        return Widgets.rows(
                Widgets.title("Boiler"),
                Widgets.bigValue(page.fill("${boiler.temp}"), "°C"),
                Widgets.marquee(page.fill("The target is ${boiler.target} °C. Set it with the dial.")));
    }
}
