package org.panelwire.runtime.internal.plan;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/** Guesses by how many rows a picture has moved since the last one. A wrong guess only costs the time to try it. */
final class ScrollFinder {
    private static final VarHandle EIGHT_BYTES =
            MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private final int width;
    private final int[] votes;
    private long[] before;
    private long[] now;

    ScrollFinder(int width, int height) {
        this.width = width;
        votes = new int[2 * height];
        before = new long[height];
        now = new long[height];
    }

    /** Takes the next picture, and returns how many rows it has moved up; negative for down, and 0 for none. */
    int rowsUp(byte[] picture) {
        long[] spare = before;
        before = now;
        now = spare;
        int height = now.length;
        for (int y = 0; y < height; y++) {
            now[y] = hash(picture, y * width);
        }
        Arrays.fill(votes, 0);
        for (int y = 0; y < height; y++) {
            // A row that repeats the one above, as blank ones do, matches too many places to count.
            if (y > 0 && now[y] == now[y - 1]) {
                continue;
            }
            for (int from = 0; from < height; from++) {
                if (before[from] == now[y]) {
                    votes[height + from - y]++;
                }
            }
        }
        int best = height;
        for (int shift = 0; shift < votes.length; shift++) {
            if (votes[shift] > votes[best]) {
                best = shift;
            }
        }
        return best - height;
    }

    private long hash(byte[] picture, int from) {
        long hash = 0;
        int x = 0;
        for (; x + 8 <= width; x += 8) {
            hash = Long.rotateLeft(hash ^ (long) EIGHT_BYTES.get(picture, from + x), 23) * 0x9E3779B97F4A7C15L;
        }
        for (; x < width; x++) {
            hash = 31 * hash + picture[from + x];
        }
        return hash;
    }
}
