package org.panelwire.api.input;

import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;
import org.panelwire.api.Device;

/**
 * A touch screen, a knob or a key. Its events go to every {@link InputListener} service.
 *
 * <p>The service lives as long as the device's configuration. Unplugging it or replacing its driver changes only its
 * status. All methods are thread-safe, and none waits for the bus.
 */
@ProviderType
public interface InputDevice extends Device {
    /** Returns the ID of the display that this device belongs to, if its settings name one. */
    Optional<String> displayId();
}
