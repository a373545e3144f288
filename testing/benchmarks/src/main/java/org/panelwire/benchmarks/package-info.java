/** Measures the performance targets. Nothing here ships. */
@NullMarked
package org.panelwire.benchmarks;

import org.jspecify.annotations.NullMarked;
