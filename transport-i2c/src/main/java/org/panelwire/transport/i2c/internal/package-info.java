/** One I2cBus service for each i2c-dev node. */
@NullMarked
package org.panelwire.transport.i2c.internal;

import org.jspecify.annotations.NullMarked;
