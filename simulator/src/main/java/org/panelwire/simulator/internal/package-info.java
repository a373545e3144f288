/** Builds the emulated hardware from wirings, and offers it with or without a framework. */
@NullMarked
package org.panelwire.simulator.internal;

import org.jspecify.annotations.NullMarked;
