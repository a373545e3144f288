package org.panelwire.screens.internal;

import java.util.Set;
import org.panelwire.common.metatype.Form;
import org.panelwire.common.metatype.Forms;

/** Describes the settings to forms. */
final class ScreensForms {
    private ScreensForms() {}

    static Object create() {
        return new Forms(pid -> pid.equals(ScreensSettings.PID)
                ? new Form(pid, "Panelwire pages", "What holds for all pages.", ScreensSettings.ALL, Set.of())
                : new Form(pid, "Panelwire page", "One page of text and values.", PageSettings.all(), Set.of()));
    }
}
