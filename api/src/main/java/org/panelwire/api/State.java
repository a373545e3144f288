package org.panelwire.api;

import java.util.Locale;

/** Whether a device can be used. */
public enum State {
    /** Being brought up. Requests wait for the outcome. */
    STARTING,
    /** In use. */
    ONLINE,
    /** Not usable, for the {@link Reason} given. The runtime keeps trying where that can help. */
    OFFLINE,
    /** Its configuration is gone, or the caller has given its service back. This state is final. */
    REMOVED;

    /** Returns the name in lower case, as in {@link DeviceProperties#STATE}. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
