package org.panelwire.runtime.internal.plan;

import java.util.Arrays;

/** A reusable list of rectangles of cells. */
final class Windows {
    private int[] values = new int[64];
    private int size;

    void clear() {
        size = 0;
    }

    void add(int column, int row, int columns, int rows) {
        if (4 * size == values.length) {
            values = Arrays.copyOf(values, 2 * values.length);
        }
        values[4 * size] = column;
        values[4 * size + 1] = row;
        values[4 * size + 2] = columns;
        values[4 * size + 3] = rows;
        size++;
    }

    int size() {
        return size;
    }

    int column(int window) {
        return values[4 * window];
    }

    int row(int window) {
        return values[4 * window + 1];
    }

    int columns(int window) {
        return values[4 * window + 2];
    }

    int rows(int window) {
        return values[4 * window + 3];
    }
}
