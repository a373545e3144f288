package org.panelwire.driver.ssd1322.internal.serial;

import java.io.ByteArrayOutputStream;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.panelwire.api.bus.SerialDevice;

/** A serial port that records what is written, and answers a write with prepared reads. */
final class Line implements SerialDevice {
    static final HexFormat HEX = HexFormat.ofDelimiter(" ").withUpperCase();

    final Deque<byte[]> arrived = new ArrayDeque<>();
    final List<byte[]> reply = new ArrayList<>();
    private final ByteArrayOutputStream written = new ByteArrayOutputStream();

    Line replying(String... reads) {
        Stream.of(reads).map(HEX::parseHex).forEach(reply::add);
        return this;
    }

    String written() {
        return HEX.formatHex(written.toByteArray());
    }

    @Override
    public void write(byte[] bytes, int offset, int length, Duration timeout) {
        written.write(bytes, offset, length);
        arrived.addAll(reply);
    }

    @Override
    public int read(byte[] buffer, int offset, int length, Duration timeout) {
        byte[] next = arrived.isEmpty() ? new byte[0] : arrived.remove();
        System.arraycopy(next, 0, buffer, offset, next.length);
        return next.length;
    }

    @Override
    public void close() {}
}
