package org.panelwire.api.driver;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * How pixels lie in a chip's RAM: in cells, the smallest blocks that can be addressed. The package {@code
 * org.panelwire.driverkit} has the usual layouts. A layout is immutable.
 */
@ConsumerType
public interface RamLayout {
    /** Returns the width of a cell in pixels. */
    int cellWidth();

    /** Returns the height of a cell in pixels. */
    int cellHeight();

    /** Returns the number of bytes in a cell. */
    int cellBytes();

    /**
     * Packs one row of cells.
     *
     * @param pixels grey values from 0 to 255, row after row
     * @param from the index of the first cell's top left pixel
     * @param width the number of pixels in a row, which is a whole number of cells
     * @param cells takes the bytes, in the order in which the chip wants them
     * @param to the index of the first byte to write
     */
    void pack(byte[] pixels, int from, int width, byte[] cells, int to);
}
