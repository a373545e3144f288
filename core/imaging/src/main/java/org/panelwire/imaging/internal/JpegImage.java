package org.panelwire.imaging.internal;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One JPEG, without its metadata, of which it keeps the orientation and the meaning of the channels. */
final class JpegImage extends EncodedImage {
    private static final int MARKER = 0xFF;
    private static final int START_OF_IMAGE = 0xD8;
    private static final int END_OF_IMAGE = 0xD9;
    private static final int APP0 = 0xE0;
    private static final int ADOBE_UNTRANSFORMED = 0;
    private static final int ADOBE_YCCK = 2;

    private boolean ended;
    private boolean hasAttachments;
    private boolean namedRgb;
    private int adobeTransform = -1;

    JpegImage(Input in) {
        super(in);
    }

    @Override
    Format format() {
        return Format.JPEG;
    }

    /** Returns whether the images that follow are a camera's previews, depth maps or gain maps. */
    boolean hasAttachments() {
        return hasAttachments;
    }

    /** Returns the grey of a pixel as it is stored. Inks are stored inverted, so 255 is none. */
    int grey(int[] samples, int at, int channels) {
        if (channels == 4) {
            int light = adobeTransform == ADOBE_YCCK
                    ? 255 - samples[at]
                    : Luma.of(samples[at], samples[at + 1], samples[at + 2]);
            return Luma.overBlack(light, samples[at + 3]);
        }
        boolean rgb = channels == 3 && (namedRgb || adobeTransform == ADOBE_UNTRANSFORMED);
        return rgb ? Luma.of(samples[at], samples[at + 1], samples[at + 2]) : samples[at];
    }

    @Override
    byte @Nullable [] nextPiece() throws IOException {
        if (ended) {
            return null;
        }
        if (!atSegment()) {
            return codedPixels();
        }
        byte[] marker = in.nextBytes(2);
        int kind = marker[1] & 0xFF;
        ended = kind == END_OF_IMAGE;
        if (ended || kind == START_OF_IMAGE) {
            return marker;
        }
        int length = (in.nextByte() << 8) | in.nextByte();
        if (length < 2) {
            throw BadImageException.damaged("a segment has an impossible length");
        }
        byte[] body = in.nextBytes(length - 2);
        if (kind >= APP0) {
            readMetadata(kind - APP0, body);
            return new byte[0];
        }
        // C0 to CF start a frame, except for three that hold tables.
        if (kind <= 0xCF && kind != 0xC4 && kind != 0xC8 && kind != 0xCC && body.length >= 6) {
            readFrameHeader(ByteBuffer.wrap(body));
        }
        return ByteBuffer.allocate(2 + length)
                .put(marker)
                .putShort((short) length)
                .put(body)
                .array();
    }

    /** Stuffed bytes, padding and restart markers (D0 to D7) belong to the coded pixels. */
    private boolean atSegment() throws IOException {
        if (in.peek(0) != MARKER) {
            return false;
        }
        int kind = in.peek(1);
        return kind >= 0xC0 && kind != MARKER && (kind & 0xF8) != 0xD0;
    }

    private byte[] codedPixels() throws IOException {
        byte[] bytes = new byte[PIECE];
        int count = 0;
        while (count < PIECE && !atSegment()) {
            bytes[count++] = (byte) in.nextByte();
        }
        return Arrays.copyOf(bytes, count);
    }

    private void readFrameHeader(ByteBuffer header) throws IOException {
        Limits.checkSize(header.getChar(3), header.getChar(1));
        namedRgb = header.limit() == 15 && header.get(6) == 'R' && header.get(9) == 'G' && header.get(12) == 'B';
    }

    private void readMetadata(int application, byte[] body) {
        String start = new String(body, 0, Math.min(body.length, 6), StandardCharsets.ISO_8859_1);
        if (application == 1 && start.equals("Exif\0\0")) {
            orientation = Orientation.fromExif(body, start.length());
        } else if (application == 2 && start.startsWith("MPF\0")) {
            hasAttachments = true;
        } else if (application == 14 && start.startsWith("Adobe") && body.length >= 12) {
            adobeTransform = body[11];
        }
    }
}
