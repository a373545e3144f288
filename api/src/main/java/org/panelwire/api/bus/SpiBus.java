package org.panelwire.api.bus;

import org.osgi.annotation.versioning.ConsumerType;

/** One chip select of an SPI controller. Devices on one controller have names that differ only after the last dot. */
@ConsumerType
public interface SpiBus extends Bus {
    /** Returns the most bytes that one transfer can carry. */
    int maxTransfer();

    /**
     * Opens the device for 8-bit words, first bit highest.
     *
     * @param clockHz the fastest that the clock may run
     * @param mode the SPI mode, from 0 to 3
     */
    SpiDevice open(int clockHz, int mode) throws BusException;
}
