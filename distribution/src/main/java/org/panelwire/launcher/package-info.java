/** The {@code panelwire} command: it reads its arguments, and starts Apache Felix with the bundles that they need. */
@NullMarked
package org.panelwire.launcher;

import org.jspecify.annotations.NullMarked;
