package org.panelwire.api.driver;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;
import org.panelwire.api.bus.I2cDevice;
import org.panelwire.api.bus.SerialDevice;

/**
 * What all drivers share. Register one of its subtypes as a service, such as {@link DisplayDriver}.
 *
 * <p>A driver may be called from several threads, so it should hold no state. If two bundles offer a model, the one
 * with the higher version is used.
 */
@ConsumerType
public interface Driver {
    /** Returns the models that this driver serves. The runtime asks once. */
    List<? extends Model> models();

    /**
     * Asks whether one of this driver's chips is at an I2C address that one of its models lists. Called only on buses
     * where the user allows it. Another kind of chip may be there, so send the least that tells, and store nothing.
     *
     * @param device open during this call only
     * @throws IOException if nothing answers, which counts as not found
     */
    default Optional<Finding> probe(I2cDevice device) throws IOException {
        return Optional.empty();
    }

    /**
     * Asks whether one of this driver's modules is on a serial port. Called only on ports where the user allows it. A
     * modem or a meter may be there, so send the least that tells, and answer within a second.
     *
     * @param port open during this call only, at the speed of one of the driver's {@link SmartModel}s
     * @throws IOException if the port fails, which counts as not found
     */
    default Optional<Finding> probe(SerialDevice port) throws IOException {
        return Optional.empty();
    }
}
