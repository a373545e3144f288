package org.panelwire.api.driver;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;
import org.panelwire.api.bus.SerialDevice;

/** The driver of a module on a serial port that draws its own fonts and pictures. Register it as a service. */
@ConsumerType
public interface SmartDriver extends Driver {
    @Override
    List<SmartModel> models();

    /**
     * Creates the object that talks to one module. This must send nothing: the runtime also calls it to try new
     * settings before it gives up the old.
     *
     * @param model one of {@link #models()}
     * @param settings the device's settings; those that the model declares have been checked one by one
     * @param port open at the model's speed; the runtime closes it
     * @throws SettingException if settings that are right by themselves do not fit together
     */
    SmartChip open(SmartModel model, Settings settings, SerialDevice port);
}
