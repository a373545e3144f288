/** Canvas, bitmap fonts, text layout and dithering, without java.desktop. */
@NullMarked
package org.panelwire.graphics;

import org.jspecify.annotations.NullMarked;
