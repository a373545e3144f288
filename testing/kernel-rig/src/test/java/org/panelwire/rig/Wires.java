package org.panelwire.rig;

import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.SocketChannel;

/** The messages of guest/rig.c. One thread receives; any may send. */
final class Wires {
    private static final int HEADER = 40;
    private static final int I2C_REPLY = 100;
    private static final int GPIO_DRIVE = 101;

    /** In the order of their numbers, from 1. */
    enum Kind {
        SPI_WRITE,
        I2C_TRANSFER,
        GPIO_OUTPUT,
        GPIO_SET,
        GPIO_INPUT,
        GPIO_BIAS,
        GPIO_FREE
    }

    /** Something that happened on a wire, at a time on the guest's clock. rig.c says what a, b and c mean. */
    record Event(Kind kind, long a, long b, long c, long nanos, ByteBuffer payload) {
        byte[] bytes() {
            byte[] bytes = new byte[payload.capacity()];
            payload.get(0, bytes);
            return bytes;
        }
    }

    private final SocketChannel channel;

    Wires(SocketChannel channel) {
        this.channel = channel;
    }

    Event receive() throws IOException {
        ByteBuffer header = read(HEADER);
        Kind kind = Kind.values()[header.getInt() - 1];
        ByteBuffer payload = read(header.getInt());
        return new Event(kind, header.getLong(), header.getLong(), header.getLong(), header.getLong(), payload);
    }

    private ByteBuffer read(int size) throws IOException {
        ByteBuffer buffer = ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
        while (buffer.hasRemaining()) {
            if (channel.read(buffer) < 0) {
                throw new EOFException();
            }
        }
        return buffer.flip();
    }

    /** Ends an I2C transfer, with 0 or an error's number. */
    void reply(int errno, byte[] bytes) {
        send(I2C_REPLY, -errno, 0, bytes);
    }

    /** Sets the level that the guest sees while the line is an input. */
    void drive(int line, boolean high) {
        send(GPIO_DRIVE, line, high ? 1 : 0, new byte[0]);
    }

    private synchronized void send(int kind, long a, long b, byte[] bytes) {
        ByteBuffer message = ByteBuffer.allocate(HEADER + bytes.length).order(ByteOrder.LITTLE_ENDIAN);
        message.putInt(kind)
                .putInt(bytes.length)
                .putLong(a)
                .putLong(b)
                .put(HEADER, bytes)
                .clear();
        try {
            channel.write(message);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
