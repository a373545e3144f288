package org.panelwire.linux.internal.kernel;

import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;
import org.panelwire.linux.internal.node.Errno;

/** I2C transactions through the I2C_RDWR call, which puts a repeated START between its messages. */
final class DirectI2c implements I2cAddress.Exchange {
    private static final int I2C_RDWR = 0x0707;
    private static final short I2C_M_RD = 1;

    /** Room for two messages' headers, before their bytes. */
    private static final int HEADERS = 32;

    private final int address;

    DirectI2c(int address) {
        this.address = address;
    }

    @Override
    public int run(int fd, byte @Nullable [] request, byte @Nullable [] reply) {
        int replyAt = HEADERS + (request == null ? 0 : request.length);
        ByteBuffer block = Structs.of(replyAt + (reply == null ? 0 : reply.length));
        try (var memory = new Memory(block.capacity())) {
            long base = Pointer.nativeValue(memory);
            int count = 0;
            if (request != null) {
                putMessage(block, count++, false, request.length, base + HEADERS, Native.POINTER_SIZE);
                block.put(HEADERS, request);
            }
            if (reply != null) {
                putMessage(block, count++, true, reply.length, base + replyAt, Native.POINTER_SIZE);
            }
            memory.write(0, Structs.bytes(block), 0, block.capacity());
            int done = LibC.result(LibC.ioctl(fd, I2C_RDWR, transaction(base, count, Native.POINTER_SIZE)));
            if (done == count && reply != null) {
                memory.read(replyAt, reply, 0, reply.length);
            }
            return done < 0 || done == count ? done : -Errno.EIO;
        }
    }

    /** Lays out struct i2c_msg: three shorts, then a pointer at offset 8. */
    void putMessage(ByteBuffer block, int index, boolean read, int length, long bytes, int pointerSize) {
        int at = index * (8 + pointerSize);
        block.putShort(at, (short) address)
                .putShort(at + 2, read ? I2C_M_RD : 0)
                .putShort(at + 4, (short) length);
        Structs.putWord(block, at + 8, bytes, pointerSize);
    }

    /** Lays out struct i2c_rdwr_ioctl_data: a pointer and a count. */
    static byte[] transaction(long messages, int count, int pointerSize) {
        ByteBuffer data = Structs.of(2 * pointerSize).putInt(pointerSize, count);
        Structs.putWord(data, 0, messages, pointerSize);
        return Structs.bytes(data);
    }
}
