/** The Gogo commands of the {@code panel} scope. */
@NullMarked
package org.panelwire.shell.internal;

import org.jspecify.annotations.NullMarked;
