/** The Midas 256 x 64 modules and the common SSD1322 breakout board. */
@NullMarked
package org.panelwire.driver.ssd1322.internal;

import org.jspecify.annotations.NullMarked;
