/** Readings: where they come from, how they age, and how they get into text. */
@NullMarked
package org.panelwire.screens.internal.values;

import org.jspecify.annotations.NullMarked;
