package org.panelwire.web.internal;

import java.util.Optional;
import org.osgi.framework.BundleContext;
import org.panelwire.common.osgi.HeldServices;

/** The way to the bundles that need not be installed. Their types are named only behind it. */
final class Extras {

    private final HeldServices services;

    Extras(BundleContext context) {
        services = new HeldServices(context);
    }

    Optional<SimulatorRoutes> findSimulator() {
        return services.best("org.panelwire.simulator.Simulator").map(service -> new SimulatorRoutes(service));
    }

    SimulatorRoutes simulator() {
        return findSimulator()
                .orElseThrow(
                        () -> new Refusal(404, "Nothing is simulated here. Use panelwire demo, or run --simulate."));
    }

    ValueRoutes values() {
        return new ValueRoutes(screens("Values"));
    }

    AlertRoutes alerts() {
        return new AlertRoutes(screens("Alerts"));
    }

    private Object screens(String type) {
        return services.best("org.panelwire.screens." + type)
                .orElseThrow(() -> new Refusal(501, type + " need the bundle panelwire-screens."));
    }
}
