/** Decoders, and the fitting of what they decode. */
@NullMarked
package org.panelwire.imaging.internal;

import org.jspecify.annotations.NullMarked;
