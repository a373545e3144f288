/** Connects the runtime to the service registry and to Configuration Admin. */
@NullMarked
package org.panelwire.runtime.internal.osgi;

import org.jspecify.annotations.NullMarked;
