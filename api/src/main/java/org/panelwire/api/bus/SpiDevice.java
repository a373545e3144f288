package org.panelwire.api.bus;

import org.osgi.annotation.versioning.ConsumerType;

/** An open {@link SpiBus}. */
@ConsumerType
public interface SpiDevice extends AutoCloseable {
    /**
     * Writes at most {@link SpiBus#maxTransfer()} bytes, with chip select low throughout and high afterwards.
     *
     * @throws BusException also if only some of the bytes were written
     */
    void write(byte[] bytes, int offset, int length) throws BusException;

    @Override
    void close();
}
