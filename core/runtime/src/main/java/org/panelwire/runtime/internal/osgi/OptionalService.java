package org.panelwire.runtime.internal.osgi;

import java.util.Map;
import java.util.function.Supplier;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.ServiceFactory;
import org.osgi.framework.ServiceRegistration;
import org.osgi.framework.SynchronousBundleListener;

/**
 * Offers a service whose package may not be installed. Its class is loaded only when a bundle asks for it.
 *
 * <p>Equinox hides a service until its bundle is wired to the interface's package, so the dynamic import is tried at
 * once, and again before any bundle starts.
 */
record OptionalService(String type, Supplier<Object> maker)
        implements ServiceFactory<Object>, SynchronousBundleListener {
    /** Returns what withdraws the service. */
    static Runnable register(BundleContext context, String type, Map<String, ?> properties, Supplier<Object> maker) {
        OptionalService service = new OptionalService(type, maker);
        context.addBundleListener(service);
        service.wire();
        ServiceRegistration<?> registration = context.registerService(type, service, Dictionaries.of(properties));
        return () -> {
            context.removeBundleListener(service);
            registration.unregister();
        };
    }

    @Override
    public void bundleChanged(BundleEvent event) {
        if (event.getType() == BundleEvent.STARTING) {
            wire();
        }
    }

    private void wire() {
        try {
            Class.forName(type);
        } catch (ClassNotFoundException absent) {
            // Then no one can ask for the service yet.
        }
    }

    @Override
    public Object getService(Bundle user, ServiceRegistration<Object> registration) {
        return maker.get();
    }

    @Override
    public void ungetService(Bundle user, ServiceRegistration<Object> registration, Object service) {}
}
