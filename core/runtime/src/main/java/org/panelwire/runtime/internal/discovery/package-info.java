/** Finds chips on the buses where the user allows it. */
@NullMarked
package org.panelwire.runtime.internal.discovery;

import org.jspecify.annotations.NullMarked;
