/** Time and threads. */
@NullMarked
package org.panelwire.screens.internal.work;

import org.jspecify.annotations.NullMarked;
