/** The service registry, as our bundles use it. */
@NullMarked
package org.panelwire.common.osgi;

import org.jspecify.annotations.NullMarked;
