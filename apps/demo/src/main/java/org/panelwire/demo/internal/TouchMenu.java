package org.panelwire.demo.internal;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.panelwire.screens.MenuItem;
import org.panelwire.screens.Page;
import org.panelwire.screens.Screen;
import org.panelwire.screens.Widget;
import org.panelwire.screens.Widgets;

/** The touch screen's first page, which stays until someone swipes. */
@Component(property = {TouchMenu.TARGETED, Screen.SECONDS + ":Integer=0", "service.ranking:Integer=1"})
public final class TouchMenu implements Screen {
    static final String TARGETED = Screen.TARGET + "=(panelwire.id=touchscreen)";

    private final Boiler boiler;
    private final Set<String> switchedOn = ConcurrentHashMap.newKeySet();
    private volatile int fan = 40;

    @Activate
    public TouchMenu(@Reference Boiler boiler) {
        this.boiler = boiler;
    }

    @Override
    public Widget content(Page page) {
        return Widgets.menu(
                "Tap or swipe",
                toggle("Lights"),
                MenuItem.number("Fan", fan, "%", 0, 100, 10, this::setFan),
                MenuItem.submenu("Valves", toggle("Office"), toggle("Workshop"), toggle("Store")),
                MenuItem.confirm("All off", "Switch everything off?", this::allOff));
    }

    private MenuItem toggle(String name) {
        return MenuItem.toggle(name, switchedOn.contains(name), on -> {
            if (on) {
                switchedOn.add(name);
            } else {
                switchedOn.remove(name);
            }
            boiler.note(name + (on ? " on" : " off"));
        });
    }

    private void setFan(int percent) {
        fan = percent;
        boiler.note("Fan " + percent + "%");
    }

    private void allOff() {
        switchedOn.clear();
        setFan(0);
    }
}
