package org.panelwire.api;

import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A display or input device that a configuration names or discovery found.
 *
 * <p>Every such device is registered as a {@code Device} service, even one that never came up, so tracking this type
 * lists them all. Its {@linkplain DeviceProperties service properties} are updated whenever its status changes.
 *
 * <p>All methods are thread-safe and return at once. After the device is removed they keep answering, and the state is
 * {@link State#REMOVED}.
 */
@ProviderType
public interface Device {
    /** The factory PID of device configurations. The part of a configuration's PID after {@code ~} is the ID. */
    String FACTORY_PID = "panelwire.device";

    /** Returns the name that the user gave this device, such as {@code front}. */
    String id();

    /** Returns the model as its driver spells it; while no driver knows it, as the user spelt it, or empty. */
    String model();

    /** Returns the driver in use, as {@code SYMBOLIC-NAME/VERSION}. */
    Optional<String> driver();

    /** Returns how the device is now, and what to do about it. */
    Status status();

    /** Returns the device's counters, as they are at this moment. */
    Statistics statistics();
}
