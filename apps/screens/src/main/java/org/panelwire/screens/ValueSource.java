package org.panelwire.screens;

import java.io.IOException;
import java.util.Map;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Registered as a service by a bundle that has readings to be polled into the {@link Values}.
 *
 * <p>A source gets one call at a time, and may block: that delays nothing else. Its values go stale when it has not
 * given them for three periods, or when it is unregistered, which also interrupts a call.
 */
@ConsumerType
@FunctionalInterface
public interface ValueSource {
    /** The service property, a whole number from 1, with the seconds between calls. The default is 5. */
    String SECONDS = "panelwire.values.seconds";

    /**
     * Returns the present readings by name. Each is shown as its {@code toString()}.
     *
     * @throws IOException if there are none now; this is logged once, and polling goes on
     */
    Map<String, ?> read() throws IOException;
}
