/** The Goodix GT911 touch controller. */
@NullMarked
package org.panelwire.input.gt911.internal;

import org.jspecify.annotations.NullMarked;
