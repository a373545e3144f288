package org.panelwire.api.driver;

/**
 * What a chip's addressing can do and what it costs. The figures steer the choice of windows; a rough one wastes a few
 * bytes but never harms the picture. Immutable.
 */
public final class Addressing {
    private final boolean multiRow;
    private final int bytes;
    private final int runs;
    private final int startLines;

    private Addressing(boolean multiRow, int bytes, int runs, int startLines) {
        this.multiRow = multiRow;
        this.bytes = bytes;
        this.runs = runs;
        this.startLines = startLines;
    }

    /**
     * Describes a chip that fills any rectangle of cells.
     *
     * @param bytes the bytes that it takes to point the chip at one
     * @param runs how many runs of command bytes and of data bytes those form
     */
    public static Addressing windows(int bytes, int runs) {
        return new Addressing(true, bytes, runs, 0);
    }

    /** Describes a chip whose windows are one row of cells high. The figures are those of {@link #windows}. */
    public static Addressing singleRows(int bytes, int runs) {
        return new Addressing(false, bytes, runs, 0);
    }

    /**
     * Adds that the chip has a start line, so that a picture that has scrolled need not be sent again.
     *
     * @param ramRows the number of pixel rows in RAM, hidden ones included
     */
    public Addressing withStartLine(int ramRows) {
        return new Addressing(multiRow, bytes, runs, ramRows);
    }

    /** Returns whether a window may be more than one row of cells high. */
    public boolean multiRow() {
        return multiRow;
    }

    /** Returns the bytes that it takes to open a window. */
    public int bytes() {
        return bytes;
    }

    /** Returns the runs of command and data bytes that it takes to open a window. */
    public int runs() {
        return runs;
    }

    /** Returns the number of pixel rows in RAM if the chip has a start line, or else 0. */
    public int startLines() {
        return startLines;
    }
}
