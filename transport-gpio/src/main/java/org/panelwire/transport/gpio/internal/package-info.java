/** One GpioChip service for each gpiochip node, and the 6800 and 8080 buses. */
@NullMarked
package org.panelwire.transport.gpio.internal;

import org.jspecify.annotations.NullMarked;
