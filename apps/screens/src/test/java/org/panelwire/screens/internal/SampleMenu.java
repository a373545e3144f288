package org.panelwire.screens.internal;

import java.util.ArrayList;
import java.util.List;
import org.panelwire.screens.MenuItem;
import org.panelwire.screens.Page;
import org.panelwire.screens.Screen;
import org.panelwire.screens.Widget;
import org.panelwire.screens.Widgets;

/** A menu with an item of each kind. */
final class SampleMenu implements Screen {
    final List<String> done = new ArrayList<>();
    boolean pump;
    int target = 60;

    @Override
    public Widget content(Page page) {
        return Widgets.menu(
                "Heating",
                MenuItem.toggle("Pump", pump, on -> pump = on),
                MenuItem.number("Target", target, "°C", 40, 70, 5, value -> target = value),
                MenuItem.submenu("Mode", action("Eco"), action("Comfort")),
                MenuItem.confirm("Reboot", "Reboot the gateway?", () -> done.add("Reboot")),
                action("Bleed"),
                action("Test"));
    }

    private MenuItem action(String name) {
        return MenuItem.action(name, () -> done.add(name));
    }
}
