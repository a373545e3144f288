/** A make-believe boiler room, written as any consumer would be. */
@NullMarked
package org.panelwire.demo.internal;

import org.jspecify.annotations.NullMarked;
