package org.panelwire.api.bus;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.panelwire.api.Reason;

/** A bus could not be opened or used. The reason and the message become the device's status. */
public final class BusException extends IOException {
    private static final long serialVersionUID = 1L;

    private final Reason reason;

    /**
     * Creates the exception.
     *
     * @param message a sentence that names the bus and says what a person can do
     */
    public BusException(Reason reason, String message) {
        this(reason, message, null);
    }

    /** Creates the exception, and keeps its cause for the log. */
    public BusException(Reason reason, String message, @Nullable Throwable cause) {
        super(message, cause);
        this.reason = reason;
    }

    /** Returns the kind of failure. An I2C address that is not acknowledged is {@link Reason#NO_ANSWER}. */
    public Reason reason() {
        return reason;
    }
}
