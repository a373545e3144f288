package org.panelwire.api.bus;

import org.osgi.annotation.versioning.ConsumerType;

/** An open {@link ParallelBus}. */
@ConsumerType
public interface ParallelDevice extends AutoCloseable {
    /**
     * Strobes the bytes out, with chip select low throughout.
     *
     * @param data the level of D/C#: true for data, false for commands
     */
    void write(boolean data, byte[] bytes, int offset, int length) throws BusException;

    @Override
    void close();
}
