/** One SerialBus service for each serial port. */
@NullMarked
package org.panelwire.transport.uart.internal;

import org.jspecify.annotations.NullMarked;
