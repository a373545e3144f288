/** The Midas MDOB256064GX-MWU, whose own processor stands between a serial port and an SSD1322. */
@NullMarked
package org.panelwire.driver.ssd1322.internal.serial;

import org.jspecify.annotations.NullMarked;
