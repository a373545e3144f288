package org.panelwire.driver.ssd1322.internal.serial;

import java.time.Duration;
import java.util.Optional;
import org.panelwire.api.bus.BusException;
import org.panelwire.api.bus.SerialDevice;
import org.panelwire.api.display.SmartStatus;

/** The one command with a reply, which is {@code 55 03}, the state, the panel's size in two bytes, and a CRC. */
final class BusyQuery {
    private static final int COMMAND = 0x55;
    private static final int REPLY_PAYLOAD = 3;

    /** What Linux keeps for a port that nobody reads. */
    private static final int MAX_NOISE = 4096;

    private BusyQuery() {}

    static Optional<SmartStatus> ask(SerialDevice port, Duration timeout) throws BusException {
        byte[] chunk = new byte[256];
        // A late reply to an earlier query says nothing of the command since.
        int stale = 0;
        for (int count = 1; count > 0 && stale < MAX_NOISE; stale += count) {
            count = port.read(chunk, 0, chunk.length, Duration.ZERO);
        }
        new Packet(COMMAND).sendTo(port);

        // Frames have no start marker, so any byte may be the last of the reply.
        byte[] latest = new byte[REPLY_PAYLOAD + Packet.OVERHEAD];
        long end = System.nanoTime() + timeout.toNanos();
        for (long left = timeout.toNanos(); left > 0; left = end - System.nanoTime()) {
            int count = port.read(chunk, 0, chunk.length, Duration.ofNanos(left));
            if (count == 0) {
                break;
            }
            for (int i = 0; i < count; i++) {
                System.arraycopy(latest, 1, latest, 0, latest.length - 1);
                latest[latest.length - 1] = chunk[i];
                if (latest[0] == COMMAND && latest[1] == REPLY_PAYLOAD && Packet.crc(latest, latest.length) == 0) {
                    return Optional.of(
                            new SmartStatus(latest[2] != 0, (100 * decimal(latest[3]) + decimal(latest[4])) / 100.0));
                }
            }
        }
        return Optional.empty();
    }

    /** The 3.12 inch panel says {@code 03 12}. */
    private static int decimal(byte digits) {
        return 10 * ((digits >> 4) & 0xF) + (digits & 0xF);
    }
}
