package org.panelwire.runtime.internal.plan;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.panelwire.api.driver.Addressing;

/**
 * Covers changed cells with windows: the cheapest split into bands of rows, where within a band, runs of columns are
 * merged when the gap costs less than another window.
 */
final class WindowPlanner {
    private final int cellBytes;
    private final int windowCost;
    private final boolean multiRow;
    private final BitSet band = new BitSet();
    private final int[] costUpTo;
    private final int[] bandStart;

    WindowPlanner(int rows, int cellBytes, Addressing addressing, int runCost) {
        this.cellBytes = cellBytes;
        windowCost = addressing.bytes() + (addressing.runs() + 1) * runCost;
        multiRow = addressing.multiRow();
        costUpTo = new int[rows + 1];
        bandStart = new int[rows + 1];
    }

    /**
     * Fills the list, and returns its cost in byte times.
     *
     * @param changed for each row, the columns that must be sent
     */
    int plan(BitSet[] changed, Windows windows) {
        for (int end = 1; end <= changed.length; end++) {
            bandStart[end] = end - 1;
            if (changed[end - 1].isEmpty()) {
                costUpTo[end] = costUpTo[end - 1];
                continue;
            }
            costUpTo[end] = Integer.MAX_VALUE;
            band.clear();
            for (int start = end - 1; start >= (multiRow ? 0 : end - 1); start--) {
                if (!changed[start].isEmpty()) {
                    band.or(changed[start]);
                    int cost = costUpTo[start] + cover(start, end - start, null);
                    if (cost < costUpTo[end]) {
                        costUpTo[end] = cost;
                        bandStart[end] = start;
                    }
                }
            }
        }
        windows.clear();
        collect(changed, changed.length, windows);
        return costUpTo[changed.length];
    }

    private void collect(BitSet[] changed, int end, Windows windows) {
        if (end > 0) {
            int start = bandStart[end];
            collect(changed, start, windows);
            band.clear();
            for (int row = start; row < end; row++) {
                band.or(changed[row]);
            }
            cover(start, end - start, windows);
        }
    }

    /** Returns the cost of covering the band, and adds the windows to the list if there is one. */
    private int cover(int row, int rows, @Nullable Windows windows) {
        int columnCost = rows * cellBytes;
        int cost = 0;
        int next = band.nextSetBit(0);
        while (next >= 0) {
            int first = next;
            int end;
            do {
                end = band.nextClearBit(next);
                next = band.nextSetBit(end);
            } while (next >= 0 && (next - end) * columnCost <= windowCost);
            cost += windowCost + (end - first) * columnCost;
            if (windows != null) {
                windows.add(first, row, end - first, rows);
            }
        }
        return cost;
    }
}
