package org.panelwire.imaging.internal;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/** One BMP. Its length comes from its geometry, because some programs leave the file's own length at 0. */
final class BmpImage extends EncodedImage {
    private static final int FILE_HEADER = 14;
    private static final int OS2_HEADER = 12;
    private static final int MAX_HEADER = 124;
    private static final int RLE8 = 1;
    private static final int RLE4 = 2;
    private static final int BIT_FIELDS = 3;

    private long remaining = -1;

    BmpImage(Input in) {
        super(in);
    }

    @Override
    Format format() {
        return Format.BMP;
    }

    @Override
    byte @Nullable [] nextPiece() throws IOException {
        if (remaining < 0) {
            return header();
        }
        byte[] piece = in.nextBytes((int) Math.min(remaining, PIECE));
        remaining -= piece.length;
        return piece.length == 0 ? null : piece;
    }

    private byte[] header() throws IOException {
        int size = in.peek(FILE_HEADER);
        if (size >= 0 && size != OS2_HEADER && (size < 40 || size > MAX_HEADER)) {
            throw BadImageException.damaged("its BMP header has an unknown length");
        }
        byte[] bytes = in.nextBytes(FILE_HEADER + Math.max(size, OS2_HEADER));
        ByteBuffer header = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        boolean os2 = size == OS2_HEADER;
        long width = os2 ? header.getChar(18) : header.getInt(18);
        long height = os2 ? header.getChar(20) : Math.abs((long) header.getInt(22));
        Limits.checkSize(width, height);
        int depth = header.getChar(os2 ? 24 : 28);
        int compression = os2 ? 0 : header.getInt(30);
        if (compression < 0 || compression > BIT_FIELDS) {
            throw new BadImageException("is a BMP with a kind of compression that is not supported");
        }
        long start = header.getInt(10);
        if (start < bytes.length || start > 1 << 20) {
            throw BadImageException.damaged("its pixels are not where its header says");
        }
        long length = (width * depth + 31) / 32 * 4 * height;
        if (compression == RLE8 || compression == RLE4) {
            length = header.getInt(34) != 0 ? header.getInt(34) : header.getInt(2) - start;
            // The JDK sets this much memory aside at once. No pixel takes more than two bytes.
            if (length <= 0 || length > 2 * (width + 4) * height) {
                throw BadImageException.damaged("its pixels have an impossible length");
            }
        }
        remaining = start + length - bytes.length;
        return bytes;
    }
}
