package org.panelwire.api.driver;

import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What a chip's addressing can do and what it costs. Begin with {@link #windows} or {@link #singleRows}; the rest is
 * optional. The costs steer the choice of windows; a rough one wastes a few bytes but never harms the picture.
 * Immutable.
 */
public final class Addressing {
    /**
     * What some commands take on the link.
     *
     * @param bytes opcodes and arguments
     * @param runs how many runs of command bytes and of data bytes those form
     */
    public record Cost(int bytes, int runs) {}

    private final boolean multiRow;
    private final Cost window;
    private @Nullable Cost keptAxes;
    private @Nullable Cost rowMode;
    private @Nullable Cost columnShift;
    private int ramRows;
    private boolean flipsPages;

    private Addressing(boolean multiRow, Cost window) {
        this.multiRow = multiRow;
        this.window = window;
    }

    /**
     * Describes a chip that fills any rectangle of cells.
     *
     * @param bytes the bytes that it takes to point the chip at one
     * @param runs how many runs of command bytes and of data bytes those form
     */
    public static Addressing windows(int bytes, int runs) {
        return new Addressing(true, new Cost(bytes, runs));
    }

    /** Describes a chip whose windows are one row of cells high. The figures are those of {@link #windows}. */
    public static Addressing singleRows(int bytes, int runs) {
        return new Addressing(false, new Cost(bytes, runs));
    }

    /**
     * Adds that {@link PixelChip#address} sends only this much if the columns or the rows are those of the last window,
     * and nothing if both are.
     */
    public Addressing withKeptAxes(int bytes, int runs) {
        return with(next -> next.keptAxes = new Cost(bytes, runs));
    }

    /** Adds that a chip with windows has a cheaper mode for single rows: {@link PixelChip#addressRow}. */
    public Addressing withRowMode(int bytes, int runs) {
        return with(next -> next.rowMode = new Cost(bytes, runs));
    }

    /** Adds that the chip can move part of its RAM sideways by one cell: {@link PixelChip#shiftColumns}. */
    public Addressing withColumnShift(int bytes, int runs) {
        return with(next -> next.columnShift = new Cost(bytes, runs));
    }

    /**
     * Adds that the chip has a start line, so that a picture that has scrolled need not be sent again.
     *
     * @param ramRows the number of pixel rows in RAM, hidden ones included
     */
    public Addressing withStartLine(int ramRows) {
        return with(next -> next.ramRows = ramRows);
    }

    /**
     * Asks that each picture be written to hidden rows and then shown by moving the start line, so that it never tears.
     * That needs a start line, and RAM for two pictures.
     */
    public Addressing withPageFlipping() {
        return with(next -> next.flipsPages = true);
    }

    /** Returns whether a window may be more than one row of cells high. */
    public boolean multiRow() {
        return multiRow;
    }

    /** Returns what it takes to open a window. */
    public Cost window() {
        return window;
    }

    /** Returns the cost that was given to {@link #withKeptAxes}. */
    public Optional<Cost> keptAxes() {
        return Optional.ofNullable(keptAxes);
    }

    /** Returns the cost that was given to {@link #withRowMode}. */
    public Optional<Cost> rowMode() {
        return Optional.ofNullable(rowMode);
    }

    /** Returns the cost that was given to {@link #withColumnShift}. */
    public Optional<Cost> columnShift() {
        return Optional.ofNullable(columnShift);
    }

    /** Returns the number of pixel rows in RAM if the chip has a start line, or else 0. */
    public int ramRows() {
        return ramRows;
    }

    /** Returns whether {@link #withPageFlipping} was asked for. */
    public boolean flipsPages() {
        return flipsPages;
    }

    private Addressing with(Consumer<Addressing> change) {
        Addressing next = new Addressing(multiRow, window);
        next.keptAxes = keptAxes;
        next.rowMode = rowMode;
        next.columnShift = columnShift;
        next.ramRows = ramRows;
        next.flipsPages = flipsPages;
        change.accept(next);
        return next;
    }
}
