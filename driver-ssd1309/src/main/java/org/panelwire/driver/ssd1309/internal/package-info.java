/** The Midas touch module and the common SSD1309 breakout board. */
@NullMarked
package org.panelwire.driver.ssd1309.internal;

import org.jspecify.annotations.NullMarked;
