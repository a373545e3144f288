/** Displays that take pixels. */
@NullMarked
package org.panelwire.runtime.internal.pixel;

import org.jspecify.annotations.NullMarked;
