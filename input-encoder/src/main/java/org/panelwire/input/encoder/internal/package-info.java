/** The three-phase Midas dial, and two-phase rotary encoders. */
@NullMarked
package org.panelwire.input.encoder.internal;

import org.jspecify.annotations.NullMarked;
