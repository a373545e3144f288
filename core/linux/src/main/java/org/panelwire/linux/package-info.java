/** Explains what a Linux host offers a panel, and what stands in the way. */
@Export
@Version("1.0.0")
@NullMarked
package org.panelwire.linux;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
