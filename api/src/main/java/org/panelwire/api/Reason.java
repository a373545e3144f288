package org.panelwire.api;

import java.util.Locale;

/** Why a device is in its {@link State}. Later releases may add reasons. */
public enum Reason {
    /** Nothing is known to be wrong. */
    NONE,
    /** Writes succeed, but the bus is write-only, so nothing shows that a panel is there. */
    UNVERIFIED,
    /** A setting is missing, unknown or wrong. */
    BAD_SETTING,
    /** No installed driver offers the model. */
    NO_DRIVER,
    /** The bus or a GPIO line does not exist, or has gone. */
    NO_BUS,
    /** This user may not open the bus. */
    PERMISSION_DENIED,
    /** A pin, an address or a port belongs to someone else. */
    IN_USE,
    /** The bus works, but the chip does not answer. */
    NO_ANSWER,
    /** A transfer failed or was cut short. */
    BUS_FAULT,
    /** The driver threw an exception. */
    DRIVER_FAULT,
    /** A call to the driver or the bus has not returned. */
    STUCK;

    /** Returns the name in lower case, as HTTP and the shell give it. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
