/** Real and manual time. */
@NullMarked
package org.panelwire.simulator.internal.time;

import org.jspecify.annotations.NullMarked;
