package org.panelwire.runtime.internal.plan;

import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.Stream;
import org.panelwire.api.driver.Addressing;
import org.panelwire.api.driver.PixelChip;
import org.panelwire.api.driver.RamLayout;
import org.panelwire.runtime.internal.link.BatchingLink;

/** Knows what one chip's RAM holds, and sends only what the next picture changes. */
public final class RamMirror {
    private final PixelChip chip;
    private final BatchingLink link;
    private final RamLayout layout;
    private final int width;
    private final int height;
    private final int ramHeight;
    private final int cellRows;
    private final int rowBytes;
    private final boolean hasStartLine;
    private final int startLineCost;
    private final WindowPlanner planner;
    private final ScrollFinder scrolls;

    private final byte[] cells;
    private final BitSet knownRows = new BitSet();
    private final byte[] strip;
    private final Proposal inPlace;
    private final Proposal scrolled;
    private int startLine;

    /** @param startLine where the chip's start line is believed to be */
    public RamMirror(PixelChip chip, BatchingLink link, int width, int height, int startLine) {
        this.chip = chip;
        this.link = link;
        this.width = width;
        this.height = height;
        layout = chip.layout();
        Addressing addressing = chip.addressing();
        hasStartLine = addressing.startLines() > 0;
        ramHeight = hasStartLine ? addressing.startLines() : height;
        cellRows = (ramHeight + layout.cellHeight() - 1) / layout.cellHeight();
        rowBytes = width / layout.cellWidth() * layout.cellBytes();
        startLineCost = 2 + 2 * link.runCost();
        planner = new WindowPlanner(cellRows, layout.cellBytes(), addressing, link.runCost());
        scrolls = new ScrollFinder(width, height);
        cells = new byte[cellRows * rowBytes];
        strip = new byte[width * layout.cellHeight()];
        inPlace = new Proposal();
        scrolled = new Proposal();
        this.startLine = hasStartLine ? startLine % ramHeight : 0;
    }

    public int startLine() {
        return startLine;
    }

    /** Queues the start line and the whole picture, assuming nothing about the chip. */
    public void sendAll(byte[] picture, int line) throws IOException {
        knownRows.clear();
        scrolls.rowsUp(picture);
        inPlace.plan(picture, line);
        send(inPlace);
        moveStartLine(line);
    }

    /** Queues the changes, which may be none. */
    public void sendChanges(byte[] picture) throws IOException {
        int cost = inPlace.plan(picture, startLine);
        int rowsUp = hasStartLine && cost > 0 ? scrolls.rowsUp(picture) : 0;
        int line = Math.floorMod(startLine + rowsUp, ramHeight);
        if (rowsUp != 0 && scrolled.plan(picture, line) + startLineCost < cost) {
            send(scrolled);
            moveStartLine(line);
        } else {
            send(inPlace);
        }
    }

    private void moveStartLine(int line) throws IOException {
        if (hasStartLine) {
            startLine = line;
            chip.setStartLine(line);
        }
    }

    private void send(Proposal proposal) throws IOException {
        Windows windows = proposal.windows;
        for (int i = 0; i < windows.size(); i++) {
            chip.address(windows.column(i), windows.row(i), windows.columns(i), windows.rows(i));
            int length = windows.columns(i) * layout.cellBytes();
            for (int row = windows.row(i); row < windows.row(i) + windows.rows(i); row++) {
                int from = row * rowBytes + windows.column(i) * layout.cellBytes();
                link.data(proposal.wanted, from, length);
                System.arraycopy(proposal.wanted, from, cells, from, length);
                if (length == rowBytes) {
                    knownRows.set(row);
                }
            }
        }
    }

    /** What RAM would have to hold with the start line at one place, and the windows that get it there. */
    private final class Proposal {
        private final byte[] wanted = new byte[cells.length];
        private final BitSet[] changed =
                Stream.generate(BitSet::new).limit(cellRows).toArray(BitSet[]::new);
        private final Windows windows = new Windows();

        int plan(byte[] picture, int line) {
            for (int row = 0; row < cellRows; row++) {
                changed[row].clear();
                if (pack(picture, line, row)) {
                    markChanges(row);
                } else {
                    System.arraycopy(cells, row * rowBytes, wanted, row * rowBytes, rowBytes);
                }
            }
            return planner.plan(changed, windows);
        }

        /** Packs a row of cells, unless none of it can be seen. */
        private boolean pack(byte[] picture, int line, int row) {
            int top = Math.floorMod(row * layout.cellHeight() - line, ramHeight);
            if (top + layout.cellHeight() <= height) {
                layout.pack(picture, top * width, width, wanted, row * rowBytes);
                return true;
            }
            if (top >= height && top + layout.cellHeight() <= ramHeight) {
                return false;
            }
            for (int i = 0; i < layout.cellHeight(); i++) {
                int y = (top + i) % ramHeight;
                if (y < height) {
                    System.arraycopy(picture, y * width, strip, i * width, width);
                } else {
                    Arrays.fill(strip, i * width, (i + 1) * width, (byte) 0);
                }
            }
            layout.pack(strip, 0, width, wanted, row * rowBytes);
            return true;
        }

        private void markChanges(int row) {
            int from = row * rowBytes;
            if (!knownRows.get(row)) {
                changed[row].set(0, rowBytes / layout.cellBytes());
            } else if (!Arrays.equals(wanted, from, from + rowBytes, cells, from, from + rowBytes)) {
                for (int i = 0; i < rowBytes; i++) {
                    if (wanted[from + i] != cells[from + i]) {
                        changed[row].set(i / layout.cellBytes());
                    }
                }
            }
        }
    }
}
