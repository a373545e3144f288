package org.panelwire.imaging.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/**
 * The bytes of exactly one image in a stream, checked on their way to the JDK's decoder. That decoder alone would read
 * into the next image, hold metadata of any size, and make do with a file that is cut short.
 */
abstract class EncodedImage extends InputStream {
    static final int PIECE = 8192;

    final Input in;
    Orientation orientation = Orientation.UPRIGHT;
    private ByteBuffer piece = ByteBuffer.allocate(0);
    private @Nullable IOException failure;

    EncodedImage(Input in) {
        this.in = in;
    }

    abstract Format format();

    /** Returns the next bytes for the decoder, which may be none, or null after the last. */
    abstract byte @Nullable [] nextPiece() throws IOException;

    /** Returns whether the decoder goes through the pixels' bytes only once. Known when the header has been read. */
    boolean isReadOnce() {
        return true;
    }

    /** Reads to the image's end, and throws the first fault, which the decoder may have hidden. */
    final void finish() throws IOException {
        while (fill()) {
            piece.position(piece.limit());
        }
    }

    final void throwFailure() throws IOException {
        if (failure != null) {
            throw failure;
        }
    }

    @Override
    public final int read() throws IOException {
        return fill() ? piece.get() & 0xFF : -1;
    }

    @Override
    public final int read(byte[] into, int offset, int length) throws IOException {
        if (length > 0 && !fill()) {
            return -1;
        }
        int count = Math.min(length, piece.remaining());
        piece.get(into, offset, count);
        return count;
    }

    private boolean fill() throws IOException {
        throwFailure();
        try {
            while (!piece.hasRemaining()) {
                byte[] next = nextPiece();
                if (next == null) {
                    return false;
                }
                piece = ByteBuffer.wrap(next);
            }
            return true;
        } catch (IOException e) {
            failure = e;
            throw e;
        }
    }
}
