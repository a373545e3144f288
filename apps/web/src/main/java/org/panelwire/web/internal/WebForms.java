package org.panelwire.web.internal;

import java.util.Set;
import org.panelwire.common.metatype.Form;
import org.panelwire.common.metatype.Forms;

/** Describes the settings to forms. */
final class WebForms {
    private WebForms() {}

    static Object create() {
        return new Forms(
                pid -> new Form(pid, "Panelwire web", "The HTTP API and the live page.", WebSettings.ALL, Set.of()));
    }
}
