package org.panelwire.graphics;

/** Where text sits in its box, along one axis. */
public enum Align {
    /** At the left, or the top. */
    START,
    /** In the middle. */
    CENTER,
    /** At the right, or the bottom. */
    END;

    /** Returns where something of a size begins within a space. */
    public int offset(int size, int space) {
        return switch (this) {
            case START -> 0;
            case CENTER -> (space - size) / 2;
            case END -> space - size;
        };
    }
}
