package org.panelwire.runtime.internal.device;

import org.osgi.framework.Version;

/**
 * The bundle that a driver comes from.
 *
 * @param bundle its symbolic name
 * @param version its version
 */
public record DriverName(String bundle, Version version) {
    @Override
    public String toString() {
        return bundle + "/" + version;
    }
}
