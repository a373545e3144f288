/** The serial module. */
@NullMarked
package org.panelwire.simulator.internal.serial;

import org.jspecify.annotations.NullMarked;
