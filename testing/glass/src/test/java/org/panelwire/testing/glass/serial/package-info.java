/** The serial module, from a consumer's call to the emulated glass. */
@NullMarked
package org.panelwire.testing.glass.serial;

import org.jspecify.annotations.NullMarked;
