package org.panelwire.api.bus;

import org.osgi.annotation.versioning.ConsumerType;

/** One I2C adapter. */
@ConsumerType
public interface I2cBus extends Bus {
    /** Returns the most bytes that one message can carry after its address. */
    int maxTransfer();

    /** Opens a 7-bit address. This sends nothing, so it succeeds whether or not a chip is there. */
    I2cDevice open(int address) throws BusException;
}
