package org.panelwire.common.osgi;

import java.util.Map;
import java.util.function.Supplier;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.ServiceFactory;
import org.osgi.framework.ServiceRegistration;
import org.osgi.framework.SynchronousBundleListener;

/**
 * A service whose package may not be installed. Its class is loaded only when a bundle asks for it.
 *
 * <p>Equinox hides a service until its bundle is wired to the interface's package, so the dynamic import is tried at
 * once, and again before any bundle starts.
 */
public final class OptionalService implements AutoCloseable {
    private final BundleContext context;
    private final SynchronousBundleListener wiring;
    private final ServiceRegistration<?> registration;

    /** Registers the service. The bundle must import the type's package dynamically. */
    public OptionalService(BundleContext context, String type, Map<String, ?> properties, Supplier<Object> maker) {
        this.context = context;
        wiring = event -> {
            if (event.getType() == BundleEvent.STARTING) {
                wire(type);
            }
        };
        context.addBundleListener(wiring);
        wire(type);
        registration = context.registerService(type, new Factory(maker), Dictionaries.of(properties));
    }

    /** Offers a MetaTypeProvider for a plain configuration and for factory configurations. */
    public static OptionalService forms(BundleContext context, String pid, String factoryPid, Supplier<Object> maker) {
        return new OptionalService(
                context,
                "org.osgi.service.metatype.MetaTypeProvider",
                factoryPid.isEmpty()
                        ? Map.of("metatype.pid", pid)
                        : Map.of("metatype.pid", pid, "metatype.factory.pid", factoryPid),
                maker);
    }

    public void setProperties(Map<String, ?> properties) {
        registration.setProperties(Dictionaries.of(properties));
    }

    @Override
    public void close() {
        context.removeBundleListener(wiring);
        registration.unregister();
    }

    private static void wire(String type) {
        try {
            Class.forName(type);
        } catch (ClassNotFoundException absent) {
            // Then no one can ask for the service yet.
        }
    }

    private record Factory(Supplier<Object> maker) implements ServiceFactory<Object> {
        @Override
        public Object getService(Bundle user, ServiceRegistration<Object> registration) {
            return maker.get();
        }

        @Override
        public void ungetService(Bundle user, ServiceRegistration<Object> registration, Object service) {}
    }
}
