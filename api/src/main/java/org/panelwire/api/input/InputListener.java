package org.panelwire.api.input;

import org.osgi.annotation.versioning.ConsumerType;
import org.panelwire.api.DeviceProperties;

/**
 * Registered as a service by whoever wants events.
 *
 * <p>A listener gets one event at a time, in the order in which they happened, and never on a bus thread. One that
 * blocks or throws delays no other. If it falls behind, moves and turns are merged, but a finger or key that it saw go down is
 * always seen to go up or be cancelled.
 */
@ConsumerType
@FunctionalInterface
public interface InputListener {
    /**
     * The service property, a String, with a filter on the {@link DeviceProperties} of the devices to hear, such as
     * {@code (panelwire.display=front)}. Without it, the listener hears all.
     */
    String TARGET = "panelwire.input.target";

    /** Handles an event. Ignore the types that you do not know, as later releases may add some. */
    void onEvent(InputEvent event);
}
