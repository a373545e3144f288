/** One SpiBus service for each spidev node. */
@NullMarked
package org.panelwire.transport.spi.internal;

import org.jspecify.annotations.NullMarked;
