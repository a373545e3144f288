/** Pictures and text for a terminal. */
@NullMarked
package org.panelwire.apps.common.terminal;

import org.jspecify.annotations.NullMarked;
