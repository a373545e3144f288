/** What all displays share: handles that take turns, stages, brightness, power and care for the panel's life. */
@NullMarked
package org.panelwire.runtime.internal.display;

import org.jspecify.annotations.NullMarked;
