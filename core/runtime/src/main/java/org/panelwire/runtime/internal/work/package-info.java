/** Threads and time. */
@NullMarked
package org.panelwire.runtime.internal.work;

import org.jspecify.annotations.NullMarked;
