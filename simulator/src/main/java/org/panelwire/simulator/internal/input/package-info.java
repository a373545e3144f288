/** The touch controller and the encoders. */
@NullMarked
package org.panelwire.simulator.internal.input;

import org.jspecify.annotations.NullMarked;
