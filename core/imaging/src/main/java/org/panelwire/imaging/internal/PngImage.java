package org.panelwire.imaging.internal;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Set;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/** One PNG, with its checksums verified and only the chunks that make pixels passed on. */
final class PngImage extends EncodedImage {
    private static final String SIGNATURE = "\u0089PNG\r\n\u001A\n";
    private static final Set<String> NEEDED = Set.of("IHDR", "PLTE", "tRNS", "IDAT", "IEND");
    private static final int GREY = 0;
    private static final int PALETTE = 3;

    private final CRC32 checksum = new CRC32();
    private String chunk = "";
    private boolean inChunk;
    private boolean passing;
    private boolean atChunkStart;
    private int remaining;
    private int colourType = -1;
    private int transparentGrey = -1;

    PngImage(Input in) {
        super(in);
    }

    @Override
    Format format() {
        return Format.PNG;
    }

    /** The JDK looks through all of a palette image's chunks before it decodes any. */
    @Override
    boolean isReadOnce() {
        return colourType != PALETTE;
    }

    /** Returns the sample that is transparent in a grey image, or -1. The JDK misreads it below 8 bits. */
    int transparentGrey() {
        return transparentGrey;
    }

    @Override
    byte @Nullable [] nextPiece() throws IOException {
        if (chunk.isEmpty()) {
            chunk = SIGNATURE;
            return in.nextBytes(SIGNATURE.length());
        }
        if (!inChunk && chunk.equals("IEND")) {
            return null;
        }
        byte[] bytes = !inChunk ? chunkHeader() : remaining > 0 ? chunkData() : chunkEnd();
        return passing ? bytes : new byte[0];
    }

    private byte[] chunkHeader() throws IOException {
        byte[] header = in.nextBytes(8);
        remaining = ByteBuffer.wrap(header).getInt();
        if (remaining < 0) {
            throw BadImageException.damaged("a chunk has an impossible length");
        }
        chunk = new String(header, 4, 4, StandardCharsets.ISO_8859_1);
        passing = NEEDED.contains(chunk) && !(chunk.equals("tRNS") && colourType == GREY);
        inChunk = true;
        atChunkStart = true;
        checksum.reset();
        checksum.update(header, 4, 4);
        return header;
    }

    private byte[] chunkData() throws IOException {
        byte[] data = in.nextBytes(Math.min(remaining, PIECE));
        remaining -= data.length;
        checksum.update(data);
        ByteBuffer fields = ByteBuffer.wrap(data);
        if (atChunkStart && chunk.equals("IHDR") && data.length == 13) {
            Limits.checkSize(Integer.toUnsignedLong(fields.getInt(0)), Integer.toUnsignedLong(fields.getInt(4)));
            colourType = data[9];
        } else if (atChunkStart && chunk.equals("tRNS") && colourType == GREY && data.length == 2) {
            transparentGrey = fields.getChar(0);
        } else if (atChunkStart && chunk.equals("eXIf")) {
            orientation = Orientation.fromExif(data, 0);
        }
        atChunkStart = false;
        return data;
    }

    private byte[] chunkEnd() throws IOException {
        byte[] stored = in.nextBytes(4);
        if (passing && ByteBuffer.wrap(stored).getInt() != (int) checksum.getValue()) {
            throw BadImageException.damaged("the checksum of its " + chunk + " chunk is wrong");
        }
        inChunk = false;
        return stored;
    }
}
