/** The pixel controllers and their bus interfaces. */
@NullMarked
package org.panelwire.simulator.internal.pixel;

import org.jspecify.annotations.NullMarked;
