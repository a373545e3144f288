/** The emulated buses and wires, and what every module on them has in common. */
@NullMarked
package org.panelwire.simulator.internal.bus;

import org.jspecify.annotations.NullMarked;
