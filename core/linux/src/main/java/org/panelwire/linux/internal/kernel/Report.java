package org.panelwire.linux.internal.kernel;

import java.util.List;

/**
 * What {@link Doctor} found. Immutable.
 *
 * @param lines the findings and their remedies, to be printed in order
 * @param healthy false if there is a problem to put right, or no bus at all
 */
public record Report(List<String> lines, boolean healthy) {
    /** Copies the lines. */
    public Report {
        lines = List.copyOf(lines);
    }
}
