/** Joins each configuration with a driver and a bus, and keeps it working through faults and swaps. */
@NullMarked
package org.panelwire.runtime.internal.device;

import org.jspecify.annotations.NullMarked;
