/** The Midas dial and the common SSD1306 breakout boards. */
@NullMarked
package org.panelwire.driver.ssd1306.internal;

import org.jspecify.annotations.NullMarked;
