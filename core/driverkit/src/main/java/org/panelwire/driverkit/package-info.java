/** What drivers would otherwise repeat: RAM layouts, start-up tables and the SSD130x command set. */
@NullMarked
package org.panelwire.driverkit;

import org.jspecify.annotations.NullMarked;
