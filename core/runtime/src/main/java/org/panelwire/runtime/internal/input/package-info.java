/** Runs input drivers, makes events of their reports, and hands those to listeners. */
@NullMarked
package org.panelwire.runtime.internal.input;

import org.jspecify.annotations.NullMarked;
