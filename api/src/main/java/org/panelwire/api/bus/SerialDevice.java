package org.panelwire.api.bus;

import java.time.Duration;
import org.osgi.annotation.versioning.ConsumerType;
import org.panelwire.api.Reason;

/** An open {@link SerialBus}. When the port vanishes, calls fail with {@link Reason#NO_BUS}. */
@ConsumerType
public interface SerialDevice extends AutoCloseable {
    /**
     * Writes all the bytes.
     *
     * @throws BusException also when the time runs out, which may leave the port closed
     */
    void write(byte[] bytes, int offset, int length, Duration timeout) throws BusException;

    /**
     * Reads what has arrived, waiting for the first byte no longer than the timeout, which may be zero.
     *
     * @return the number of bytes read; 0 if the time ran out
     */
    int read(byte[] buffer, int offset, int length, Duration timeout) throws BusException;

    @Override
    void close();
}
