/** Finds the buses and lines that settings name, gives each one owner, and guards every call to them. */
@NullMarked
package org.panelwire.runtime.internal.bus;

import org.jspecify.annotations.NullMarked;
