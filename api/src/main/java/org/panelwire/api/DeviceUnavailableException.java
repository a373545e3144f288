package org.panelwire.api;

/** Fails a stage because its device is offline or removed. The message is that of the {@link #status()}. */
public final class DeviceUnavailableException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final State state;
    private final Reason reason;
    private final String sentence;

    /** Creates the exception. It has no stack trace, as it reports a state and not a fault in the caller. */
    public DeviceUnavailableException(Status status) {
        super(status.message(), null, false, false);
        state = status.state();
        reason = status.reason();
        sentence = status.message();
    }

    /** Returns the device's status when the request failed. */
    public Status status() {
        return new Status(state, reason, sentence);
    }
}
