/** PNG files, without java.desktop. */
@NullMarked
package org.panelwire.common.png;

import org.jspecify.annotations.NullMarked;
