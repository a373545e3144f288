/**
 * What Panelwire's own transports share: device nodes, and the native calls on them. This is not API, and may change in
 * any release. Other transports need only {@code org.panelwire.api.bus}.
 */
@Export(
        attribute = "x-friends:='org.panelwire.transport.spi,org.panelwire.transport.i2c,"
                + "org.panelwire.transport.gpio,org.panelwire.transport.uart'")
@Version("0.1.0")
@NullMarked
package org.panelwire.linux.transport;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
