package org.panelwire.simulator.internal.pixel;

/** A RAM pointer, and the window that it wraps in. */
final class Window {
    /** One direction of the window. */
    static final class Axis {
        private final int size;
        int first;
        int last;
        int at;

        Axis(int size) {
            this.size = size;
            set(0, size - 1);
        }

        void set(int newFirst, int newLast) {
            first = newFirst;
            last = newLast;
            at = newFirst;
        }

        /** Returns whether the pointer went back to the first place. */
        boolean advance() {
            boolean wraps = at == last;
            at = wraps ? first : at + 1 == size ? 0 : at + 1;
            return wraps;
        }
    }

    final Axis column;
    final Axis row;

    Window(int columns, int rows) {
        column = new Axis(columns);
        row = new Axis(rows);
    }

    void advance(boolean downFirst) {
        if ((downFirst ? row : column).advance()) {
            (downFirst ? column : row).advance();
        }
    }
}
