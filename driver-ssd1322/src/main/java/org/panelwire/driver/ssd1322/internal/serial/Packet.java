package org.panelwire.driver.ssd1322.internal.serial;

import java.io.ByteArrayOutputStream;
import java.time.Duration;
import org.panelwire.api.bus.BusException;
import org.panelwire.api.bus.SerialDevice;

/** One frame on the wire: command, length, payload, and the CRC of those with its low byte first. */
final class Packet {
    static final int MAX_PAYLOAD = 255;
    static final int OVERHEAD = 4;

    /** The longest frame takes 45 ms. */
    static final Duration WRITE_TIMEOUT = Duration.ofSeconds(1);

    private final int command;
    private final ByteArrayOutputStream payload = new ByteArrayOutputStream();

    Packet(int command) {
        this.command = command;
    }

    Packet u8(int value) {
        payload.write(value);
        return this;
    }

    Packet u16(int value) {
        return u8(value).u8(value >> 8);
    }

    Packet bytes(byte[] values) {
        payload.writeBytes(values);
        return this;
    }

    void sendTo(SerialDevice port) throws BusException {
        if (payload.size() > MAX_PAYLOAD) {
            throw new IllegalArgumentException("A frame holds " + MAX_PAYLOAD + " bytes, not " + payload.size() + ".");
        }
        byte[] frame = new byte[payload.size() + OVERHEAD];
        frame[0] = (byte) command;
        frame[1] = (byte) payload.size();
        System.arraycopy(payload.toByteArray(), 0, frame, 2, payload.size());
        int crc = crc(frame, frame.length - 2);
        frame[frame.length - 2] = (byte) crc;
        frame[frame.length - 1] = (byte) (crc >> 8);
        port.write(frame, 0, frame.length, WRITE_TIMEOUT);
    }

    /** CRC-16/Modbus. Over a whole frame that is sound, it is 0. */
    static int crc(byte[] bytes, int length) {
        int crc = 0xFFFF;
        for (int i = 0; i < length; i++) {
            crc ^= bytes[i] & 0xFF;
            for (int bit = 0; bit < 8; bit++) {
                crc = (crc & 1) == 0 ? crc >> 1 : (crc >> 1) ^ 0xA001;
            }
        }
        return crc;
    }
}
