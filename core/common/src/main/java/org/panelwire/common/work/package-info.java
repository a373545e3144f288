/** Threads that are safe to make in a bundle. */
@NullMarked
package org.panelwire.common.work;

import org.jspecify.annotations.NullMarked;
