package org.panelwire.demo.internal;

import org.osgi.service.component.annotations.Component;
import org.panelwire.screens.Page;
import org.panelwire.screens.Screen;
import org.panelwire.screens.Widget;
import org.panelwire.screens.Widgets;

/** Another page to swipe to, with the machine's own values. */
@Component(property = TouchMenu.TARGETED)
public final class SystemPage implements Screen {
    @Override
    public Widget content(Page page) {
        return Widgets.rows(
                Widgets.title(page.fill("${host}")),
                Widgets.bigValue(page.fill("${time}"), ""),
                Widgets.line(page.fill("${ip}")));
    }
}
