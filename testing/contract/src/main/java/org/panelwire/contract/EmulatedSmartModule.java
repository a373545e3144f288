package org.panelwire.contract;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;
import org.panelwire.simulator.SimulatedSerialPanel;

/** A serial module for the {@link SmartContract}. Calls come one at a time and must not block. */
@ConsumerType
public interface EmulatedSmartModule {
    /** Takes the state that follows power-up or a reset pulse. This is the first call. */
    void reset();

    /** Takes one byte from the driver, from 0 to 255, and returns the reply that it completes, or an empty array. */
    byte[] receive(int value);

    /** Returns the texts that the module holds, in any order. Text that was cleared or drawn over is not among them. */
    List<SimulatedSerialPanel.Text> texts();

    /** Returns whether the panel is lit. */
    boolean isOn();

    /** Returns the brightness on any scale on which more is brighter. */
    int brightness();
}
