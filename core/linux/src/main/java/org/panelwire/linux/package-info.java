/** Pi4J and the libc calls behind the SPI, I2C and GPIO transports. */
@NullMarked
package org.panelwire.linux;

import org.jspecify.annotations.NullMarked;
