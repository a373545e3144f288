/** Image files and TrueType text through java.desktop. */
@NullMarked
package org.panelwire.imaging;

import org.jspecify.annotations.NullMarked;
