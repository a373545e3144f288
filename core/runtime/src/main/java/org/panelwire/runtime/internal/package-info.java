/** Joins settings, a bus and a driver into a Display or InputDevice service. */
@NullMarked
package org.panelwire.runtime.internal;

import org.jspecify.annotations.NullMarked;
