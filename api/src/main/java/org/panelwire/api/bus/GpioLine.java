package org.panelwire.api.bus;

/**
 * One line of a chip.
 *
 * @param chip the chip
 * @param offset the line's number on that chip
 */
public record GpioLine(GpioChip chip, int offset) {}
