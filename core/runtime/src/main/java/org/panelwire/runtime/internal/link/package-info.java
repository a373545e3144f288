/** Command and data bytes, encoded once for each kind of bus. */
@NullMarked
package org.panelwire.runtime.internal.link;

import org.jspecify.annotations.NullMarked;
