package org.panelwire.imaging.internal;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;

/** Buffered bytes with look-ahead. It never waits for more than it is asked for, so a live pipe is not held up. */
final class Input extends InputStream {
    private final InputStream in;
    private final byte[] buffer = new byte[16_384];
    private int position;
    private int limit;

    Input(InputStream in) {
        this.in = in;
    }

    /** Returns a byte ahead of the position, or -1 past the end. */
    int peek(int ahead) throws IOException {
        while (position + ahead >= limit) {
            System.arraycopy(buffer, position, buffer, 0, limit - position);
            limit -= position;
            position = 0;
            int count = in.read(buffer, limit, buffer.length - limit);
            if (count < 0) {
                return -1;
            }
            limit += count;
        }
        return buffer[position + ahead] & 0xFF;
    }

    /** Returns whether these bytes, one a character, come next. */
    boolean startsWith(String bytes) throws IOException {
        for (int i = 0; i < bytes.length(); i++) {
            if (peek(i) != bytes.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    int nextByte() throws IOException {
        int value = read();
        if (value < 0) {
            throw new EOFException();
        }
        return value;
    }

    int nextLittleEndianShort() throws IOException {
        return nextByte() | (nextByte() << 8);
    }

    byte[] nextBytes(int count) throws IOException {
        byte[] bytes = new byte[count];
        if (readNBytes(bytes, 0, count) < count) {
            throw new EOFException();
        }
        return bytes;
    }

    @Override
    public int read() throws IOException {
        int value = peek(0);
        if (value >= 0) {
            position++;
        }
        return value;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        if (length > 0 && peek(0) < 0) {
            return -1;
        }
        int count = Math.min(length, limit - position);
        System.arraycopy(buffer, position, into, offset, count);
        position += count;
        return count;
    }

    /** Never 0, or GZIPInputStream would take a pause between two members on a pipe for the end. */
    @Override
    public int available() {
        return Math.max(1, limit - position);
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
