package org.panelwire.runtime.internal.plan;

/** One way to show a picture: a start line, what RAM must then hold, and the windows that get it there. Reused. */
final class Draft {
    final byte[] cells;
    final Changes changes;
    final Windows windows = new Windows();
    int line;
    int cost;

    /** The bytes that must be sent only because what their rows hold is unknown. */
    int unknownBytes;

    Draft(RamImage ram) {
        cells = new byte[ram.cells.length];
        changes = new Changes(ram.columns, ram.rows, ram.layout.cellBytes());
    }
}
