package org.panelwire.simulator.internal.bus;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;
import org.panelwire.api.display.Frame;

/** Writes 8-bit grey PNG files, since ImageIO would need java.desktop. */
final class Png {
    private static final long SIGNATURE = 0x89504E470D0A1A0AL;

    private Png() {}

    static byte[] encode(Frame frame) {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        ByteArrayOutputStream rows = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(file)) {
            try (DeflaterOutputStream deflated = new DeflaterOutputStream(rows)) {
                for (int y = 0; y < frame.height(); y++) {
                    deflated.write(0); // No filter.
                    deflated.write(frame.pixels(), y * frame.width(), frame.width());
                }
            }
            out.writeLong(SIGNATURE);
            ByteBuffer header = ByteBuffer.allocate(13)
                    .putInt(frame.width())
                    .putInt(frame.height())
                    .put((byte) 8);
            chunk(out, "IHDR", header.array());
            chunk(out, "IDAT", rows.toByteArray());
            chunk(out, "IEND", new byte[0]);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return file.toByteArray();
    }

    private static void chunk(DataOutputStream out, String type, byte[] body) throws IOException {
        byte[] name = type.getBytes(StandardCharsets.US_ASCII);
        CRC32 crc = new CRC32();
        crc.update(name);
        crc.update(body);
        out.writeInt(body.length);
        out.write(name);
        out.write(body);
        out.writeInt((int) crc.getValue());
    }
}
