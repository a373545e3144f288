package org.panelwire.web.internal;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.panelwire.api.display.Display;
import org.panelwire.api.display.Frame;

/** The way to the bundles that need not be installed. Their types are named only behind it. */
final class Extras {
    private final BundleContext context;
    private final Map<ServiceReference<?>, Object> held = new ConcurrentHashMap<>();

    Extras(BundleContext context) {
        this.context = context;
    }

    Optional<SimulatorRoutes> findSimulator() {
        return service("org.panelwire.simulator.Simulator").map(service -> new SimulatorRoutes(service));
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

    Frame decode(byte[] image, Display display) {
        try {
            context.getBundle().loadClass("org.panelwire.imaging.ImageSequence");
        } catch (ClassNotFoundException e) {
            throw new Refusal(501, "Showing an image needs the bundle panelwire-imaging.");
        }
        return StillImage.decode(image, display);
    }

    private Object screens(String type) {
        return service("org.panelwire.screens." + type)
                .orElseThrow(() -> new Refusal(501, type + " need the bundle panelwire-screens."));
    }

    /** Services are kept while they last, or a delayed component would end after each request. */
    private Optional<Object> service(String type) {
        held.keySet().removeIf(reference -> reference.getBundle() == null);
        return Optional.ofNullable(context.getServiceReference(type))
                .map(reference -> held.computeIfAbsent(reference, context::getService));
    }
}
