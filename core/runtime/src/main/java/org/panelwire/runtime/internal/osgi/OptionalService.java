package org.panelwire.runtime.internal.osgi;

import java.util.Map;
import java.util.function.Supplier;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceFactory;
import org.osgi.framework.ServiceRegistration;

/** Offers a service whose package may not be installed. Its class is loaded only when a bundle asks for it. */
record OptionalService(Supplier<Object> maker) implements ServiceFactory<Object> {
    static ServiceRegistration<?> register(
            BundleContext context, String type, Map<String, ?> properties, Supplier<Object> maker) {
        return context.registerService(type, new OptionalService(maker), Dictionaries.of(properties));
    }

    @Override
    public Object getService(Bundle user, ServiceRegistration<Object> registration) {
        return maker.get();
    }

    @Override
    public void ungetService(Bundle user, ServiceRegistration<Object> registration, Object service) {}
}
