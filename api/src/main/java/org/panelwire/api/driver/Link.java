package org.panelwire.api.driver;

import java.io.IOException;
import java.time.Duration;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The way to a pixel controller, whatever the bus: command bytes and data bytes.
 *
 * <p>Bytes are copied and queued. The runtime joins them into as few transfers as it can, splits those to fit the bus,
 * and sends them at the latest when it has finished a job. Any call may report the failure of an earlier one; let the
 * exception pass. Use a link only within a call from the runtime.
 */
@ProviderType
public interface Link {
    /** Queues the low 8 bits, to be sent with D/C# low. */
    Link command(int value) throws IOException;

    /** Queues bytes, to be sent with D/C# low. */
    Link command(byte[] bytes) throws IOException;

    /** Queues the low 8 bits, to be sent with D/C# high. */
    Link data(int value) throws IOException;

    /** Queues bytes, to be sent with D/C# high. */
    Link data(byte[] bytes) throws IOException;

    /** Sends what is queued, then waits. Call it only between whole commands. */
    Link pause(Duration time) throws IOException;
}
