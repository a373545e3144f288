package org.panelwire.common.png;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;
import org.panelwire.api.display.Frame;

/** Writes 8-bit grey PNG files without java.desktop, which small gateways leave out. */
public final class Png {
    private static final long SIGNATURE = 0x89504E470D0A1A0AL;

    private Png() {}

    public static byte[] of(Frame frame) {
        ByteArrayOutputStream rows = new ByteArrayOutputStream();
        try (OutputStream packed = new DeflaterOutputStream(rows)) {
            for (int start = 0; start < frame.pixels().length; start += frame.width()) {
                packed.write(0); // no filter
                packed.write(frame.pixels(), start, frame.width());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        ByteBuffer header = ByteBuffer.allocate(13)
                .putInt(frame.width())
                .putInt(frame.height())
                .put((byte) 8);
        ByteBuffer file = ByteBuffer.allocate(Long.BYTES + 3 * 12 + header.capacity() + rows.size());
        file.putLong(SIGNATURE);
        chunk(file, "IHDR", header.array());
        chunk(file, "IDAT", rows.toByteArray());
        chunk(file, "IEND", new byte[0]);
        return file.array();
    }

    private static void chunk(ByteBuffer file, String type, byte[] content) {
        CRC32 sum = new CRC32();
        sum.update(type.getBytes(UTF_8));
        sum.update(content);
        file.putInt(content.length).put(type.getBytes(UTF_8)).put(content).putInt((int) sum.getValue());
    }
}
