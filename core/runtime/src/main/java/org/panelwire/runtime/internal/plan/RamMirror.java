package org.panelwire.runtime.internal.plan;

import java.io.IOException;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.panelwire.api.driver.Addressing;
import org.panelwire.api.driver.PixelChip;
import org.panelwire.api.driver.RamLayout;
import org.panelwire.runtime.internal.link.BatchingLink;
import org.panelwire.runtime.internal.link.Wire;

/** Knows what one chip's RAM holds, and sends the cheapest bytes that it can find to show the next picture. */
public final class RamMirror {
    private final PixelChip chip;
    private final BatchingLink link;
    private final RamImage ram;
    private final Tariff tariff;
    private final WindowPlanner planner;
    private final ScrollFinder scrolls;
    private final @Nullable RowMode rowMode;
    private final @Nullable ShiftFinder shifts;
    private final boolean hasStartLine;
    private final boolean flipsPages;
    private final int startLineCost;
    private final int shiftCost;
    private final int wholeCost;
    private final Draft inPlace;
    private final Draft moved;
    private final IntPredicate hidden = this::hasHiddenPart;
    private int startLine;

    /**
     * @param startLine where the chip's start line is believed to be
     * @throws IllegalArgumentException if the driver's addressing cannot be true of this glass
     */
    public RamMirror(PixelChip chip, BatchingLink link, int width, int height, int startLine) {
        this.chip = chip;
        this.link = link;
        RamLayout layout = chip.layout();
        Addressing addressing = chip.addressing();
        Wire wire = link.wire();
        hasStartLine = addressing.ramRows() > 0;
        flipsPages = addressing.flipsPages();
        int cellHeight = layout.cellHeight();
        int glassRows = (height + cellHeight - 1) / cellHeight;
        int ramHeight = hasStartLine ? addressing.ramRows() : glassRows * cellHeight;
        if (ramHeight % cellHeight != 0 || ramHeight < (flipsPages ? 2 * height : height)) {
            throw new IllegalArgumentException("RAM of " + ramHeight + " rows does not hold "
                    + (flipsPages ? "two pictures" : "a picture") + " of " + height + " rows in whole cells.");
        }
        ram = new RamImage(layout, width, height, ramHeight);
        tariff = Tariff.ofWindows(addressing, wire, layout.cellBytes());
        planner = new WindowPlanner(tariff, ram.columns, ram.rows);
        scrolls = new ScrollFinder(ram);
        wholeCost = glassRows * ram.rowBytes + (tariff.multiRow() ? 1 : glassRows) * tariff.bothAxes();
        rowMode = addressing
                .rowMode()
                .map(cost -> new WindowPlanner(Tariff.ofRowMode(cost, wire, tariff.cell()), ram.columns, ram.rows))
                .map(rows -> new RowMode(rows, tariff.bothAxes(), wholeCost))
                .orElse(null);
        shifts = addressing.columnShift().isPresent() ? new ShiftFinder(ram) : null;
        shiftCost =
                addressing.columnShift().map(cost -> Tariff.price(cost, wire)).orElse(0);
        // The command rides with a window's, unless it follows hidden rows or has its argument as data.
        startLineCost = ramHeight > height || addressing.window().runs() > 1 ? wire.openingCost(2, 1) : 2;
        inPlace = new Draft(ram);
        moved = new Draft(ram);
        this.startLine = hasStartLine ? startLine % ramHeight : 0;
    }

    public int startLine() {
        return startLine;
    }

    /**
     * Queues the whole picture and the start line, assuming nothing about the chip.
     *
     * @param fromTop whether the picture must begin at the top of RAM, as effects need
     */
    public void sendAll(byte[] picture, boolean fromTop) throws IOException {
        ram.forget();
        planner.forget();
        scrolls.forget();
        if (rowMode != null) {
            rowMode.forget();
        }
        draft(picture, fromTop ? 0 : flipsPages ? otherPage() : startLine, inPlace);
        fill(inPlace, inPlace.windows, 0, inPlace.windows.size(), false);
        if (hasStartLine) {
            chip.setStartLine(inPlace.line);
        }
        keep(picture, inPlace);
    }

    /** Queues the changes, which may be none. */
    public void sendChanges(byte[] picture) throws IOException {
        ram.draw(picture, startLine, inPlace);
        int changedBytes = inPlace.changes.count() * tariff.cell();
        if (changedBytes == 0) {
            return;
        }
        Draft draft = flipsPages ? draft(picture, otherPage(), moved) : cheapest(picture, changedBytes);
        if (shifts != null && draft == inPlace && shifts.find(inPlace, moved) && plan(moved) + shiftCost < draft.cost) {
            shifts.send(chip);
            draft = moved;
        }
        send(draft);
        keep(picture, draft);
    }

    private Draft cheapest(byte[] picture, int changedBytes) {
        boolean worthLooking = hasStartLine && changedBytes > tariff.bothAxes() + 4 * startLineCost + ram.rowBytes / 2;
        int line = worthLooking ? scrolls.bestLine(picture, startLine) : startLine;
        // A scroll must also pay for the way back to the top.
        boolean affordable = line != startLine && draft(picture, line, moved).cost <= wholeCost - 2 * startLineCost;
        // Hidden rows need filling only once, so most of that is not held against the scroll that happens to be first.
        int scrollCost = moved.cost + startLineCost - moved.unknownBytes * 3 / 4;
        // The picture is out of place for a moment, so a scroll must save an eighth.
        if (affordable && scrollCost < changedBytes - changedBytes / 8) {
            return moved;
        }
        int cost = plan(inPlace);
        if (affordable && scrollCost < cost - cost / 8) {
            return moved;
        }
        // Away from the top, a picture may wrap or straddle one more row of cells, and cost more than a whole one.
        return cost > wholeCost && startLine != 0 ? draft(picture, 0, moved) : inPlace;
    }

    private Draft draft(byte[] picture, int line, Draft draft) {
        ram.draw(picture, line, draft);
        plan(draft);
        return draft;
    }

    private int plan(Draft draft) {
        draft.cost = planner.plan(draft.changes, hidden, draft.windows);
        return draft.cost;
    }

    /** Hidden rows are written first, so that they are ready when the start line brings them into view. */
    private void send(Draft draft) throws IOException {
        Windows windows = draft.windows;
        boolean asRows = false;
        if (rowMode != null && rowMode.suits(draft, hidden)) {
            windows = rowMode.windows();
            asRows = true;
        }
        int early = windows.size();
        while (early > 0 && !hasHiddenPart(windows.rows(early - 1))) {
            early--;
        }
        fill(draft, windows, 0, early, asRows);
        if (draft.line != startLine) {
            chip.setStartLine(draft.line);
        }
        fill(draft, windows, early, windows.size(), asRows);
    }

    private void fill(Draft draft, Windows windows, int from, int to, boolean asRows) throws IOException {
        for (int i = from; i < to; i++) {
            int column = Span.start(windows.columns(i));
            int columns = Span.length(windows.columns(i));
            int rows = windows.rows(i);
            if (asRows) {
                chip.addressRow(column, Span.start(rows), columns);
            } else {
                chip.address(column, Span.start(rows), columns, Span.length(rows));
            }
            for (int row = Span.start(rows); row < Span.end(rows); row++) {
                link.data(draft.cells, row * ram.rowBytes + column * tariff.cell(), columns * tariff.cell());
            }
        }
    }

    private void keep(byte[] picture, Draft draft) {
        ram.keep(picture, draft);
        planner.sent(draft.windows);
        scrolls.shownFrom(draft.line);
        startLine = draft.line;
    }

    private int otherPage() {
        return (startLine + ram.ramHeight / 2) % ram.ramHeight;
    }

    private boolean hasHiddenPart(int rows) {
        for (int row = Span.start(rows); row < Span.end(rows); row++) {
            if (ram.hasHiddenPart(row, startLine)) {
                return true;
            }
        }
        return false;
    }
}
