/** The system calls, Pi4J, and the readers of sysfs. */
@NullMarked
package org.panelwire.linux.internal;

import org.jspecify.annotations.NullMarked;
