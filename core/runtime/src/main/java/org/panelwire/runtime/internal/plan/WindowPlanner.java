package org.panelwire.runtime.internal.plan;

import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * Covers changed cells with windows. It takes the cheapest of one box, bands of rows and strips of columns, and then
 * fits each window to the one before, as an axis that stays the same is not sent.
 */
final class WindowPlanner {
    /** A strip is cut no finer than this many cells, which bounds the time that strips take. */
    private static final int STRIP_CELLS = 64;

    private final Tariff tariff;
    private final int columns;
    private final int stripWidth;
    private final Bands bands;
    private final Bands strips;
    private final long[] strip;
    private final Windows rough = new Windows();
    private int lastColumns = Span.NONE;
    private int lastRows = Span.NONE;

    WindowPlanner(Tariff tariff, int columns, int rows) {
        this.tariff = tariff;
        this.columns = columns;
        stripWidth = Integer.highestOneBit(Math.min(32, Math.max(Math.max(1, columns / 64), STRIP_CELLS / rows)));
        bands = new Bands(tariff, true, rows, columns);
        strips = new Bands(tariff, false, columns / stripWidth + 1, rows);
        strip = new long[Changes.words(rows)];
    }

    /** Notes the window that the chip is left in. */
    void sent(Windows windows) {
        if (windows.size() > 0) {
            lastColumns = windows.columns(windows.size() - 1);
            lastRows = windows.rows(windows.size() - 1);
        }
    }

    void forget() {
        lastColumns = Span.NONE;
        lastRows = Span.NONE;
    }

    /**
     * Fills the list, and returns its cost in byte times.
     *
     * @param goesFirst says of a span of rows whether its window must come before those of which it does not say so
     */
    int plan(Changes changes, IntPredicate goesFirst, Windows windows) {
        windows.clear();
        int allRows = changes.allRows();
        if (allRows == Span.NONE) {
            return 0;
        }
        if (!tariff.multiRow()) {
            int cost = splitRows(changes, allRows);
            bands.collect(rough);
            order(goesFirst, windows);
            return cost;
        }
        int allColumns = changes.allColumns();
        windows.add(allColumns, allRows);
        int boxCost = fit(changes, windows);
        if (boxCost > changes.count() * tariff.cell() + tariff.sameWindow() + tariff.oneAxis()) {
            Bands better = splitRows(changes, allRows) <= splitColumns(changes, allColumns, allRows) ? bands : strips;
            better.collect(rough);
            if (rough.size() > 1) {
                int boxColumns = windows.columns(0);
                int boxRows = windows.rows(0);
                if (entry(rough.size() - 1) < entry(0)) {
                    rough.reverse();
                }
                order(goesFirst, windows);
                int cost = fit(changes, windows);
                if (cost < boxCost) {
                    return cost;
                }
                windows.clear();
                windows.add(boxColumns, boxRows);
            }
        }
        return boxCost;
    }

    private int splitRows(Changes changes, int allRows) {
        bands.clear();
        for (int row = Span.start(allRows); row < Span.end(allRows); row++) {
            bands.add(Span.of(row, row + 1), changes.bits(), row * Changes.words(columns));
        }
        return bands.split();
    }

    private int splitColumns(Changes changes, int allColumns, int allRows) {
        long[] bits = changes.bits();
        int words = Changes.words(columns);
        long mask = (1L << stripWidth) - 1;
        strips.clear();
        for (int left = Span.start(allColumns) & -stripWidth; left < Span.end(allColumns); left += stripWidth) {
            Arrays.fill(strip, 0);
            long any = 0;
            for (int row = Span.start(allRows); row < Span.end(allRows); row++) {
                long part = (bits[row * words + (left >> 6)] >>> left) & mask;
                any |= part;
                strip[row >> 6] |= (-part >>> 63) << row;
            }
            strips.add(Changes.extent(any, left), strip, 0);
        }
        return strips.split();
    }

    private void order(IntPredicate goesFirst, Windows windows) {
        windows.clear();
        for (int pass = 0; pass < 2; pass++) {
            for (int i = 0; i < rough.size(); i++) {
                if (goesFirst.test(rough.rows(i)) == (pass == 0)) {
                    windows.add(rough.columns(i), rough.rows(i));
                }
            }
        }
    }

    /** Returns roughly what it costs to begin with one of the rough windows. */
    private int entry(int index) {
        int itsColumns = rough.columns(index);
        int itsRows = rough.rows(index);
        return tariff.opening(
                lastColumns,
                lastRows,
                Span.covers(lastColumns, itsColumns) ? lastColumns : itsColumns,
                Span.covers(lastRows, itsRows) ? lastRows : itsRows);
    }

    /** Gives each axis of each window its cheapest span: as planned, shrunk to its changes, or that of the last. */
    private int fit(Changes changes, Windows windows) {
        int total = 0;
        int formerColumns = lastColumns;
        int formerRows = lastRows;
        for (int i = 0; i < windows.size(); i++) {
            int plannedColumns = windows.columns(i);
            int plannedRows = windows.rows(i);
            int tightColumns = changes.columnsWithin(plannedColumns, plannedRows);
            int tightRows = changes.rowsWithin(plannedColumns, plannedRows);
            int best = Integer.MAX_VALUE;
            for (int x = 0; x < 3; x++) {
                int tryColumns = choice(x, tightColumns, plannedColumns, formerColumns);
                for (int y = 0; y < 3 && tryColumns != Span.NONE; y++) {
                    int tryRows = choice(y, tightRows, plannedRows, formerRows);
                    if (tryRows == Span.NONE) {
                        continue;
                    }
                    int cost = price(formerColumns, formerRows, tryColumns, tryRows);
                    if (i + 1 < windows.size()) {
                        cost += tariff.opening(tryColumns, tryRows, windows.columns(i + 1), windows.rows(i + 1));
                    }
                    if (cost <= best) {
                        best = cost;
                        windows.set(i, tryColumns, tryRows);
                    }
                }
            }
            total += price(formerColumns, formerRows, windows.columns(i), windows.rows(i));
            formerColumns = windows.columns(i);
            formerRows = windows.rows(i);
        }
        return total;
    }

    /** Returns {@link Span#NONE} for a choice that repeats another or would leave changes out. */
    private static int choice(int index, int tight, int planned, int former) {
        return switch (index) {
            case 0 -> tight;
            case 1 -> planned != tight ? planned : Span.NONE;
            default -> former != tight && Span.covers(former, tight) ? former : Span.NONE;
        };
    }

    private int price(int formerColumns, int formerRows, int itsColumns, int itsRows) {
        return tariff.opening(formerColumns, formerRows, itsColumns, itsRows) + tariff.filling(itsColumns, itsRows);
    }
}
