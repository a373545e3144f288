package org.panelwire.api.bus;

import java.util.List;
import java.util.Map;

/**
 * How a device's settings say that it is connected. The runtime has checked it.
 *
 * @param id the device's ID
 * @param model the model, as its driver spells it; empty for a port that is only being scanned
 * @param kind the kind of bus
 * @param bus the bus's name, or the absolute path that the user gave; empty for {@link BusKind#GPIO}
 * @param address the 7-bit I2C address, or the model's default; 0 on other buses
 * @param pins the lines in use by role, which is the setting's key without {@code pin.}; {@code data} has eight, and
 *     the other roles one
 * @param settings every setting that the user gave, with keys in lower case and values unquoted
 */
public record Wiring(
        String id,
        String model,
        BusKind kind,
        String bus,
        int address,
        Map<String, List<Pin>> pins,
        Map<String, String> settings) {
    /** Copies the maps. */
    public Wiring {
        pins = Map.copyOf(pins);
        settings = Map.copyOf(settings);
    }
}
