package org.panelwire.runtime.internal.osgi;

import java.util.Map;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.PrototypeServiceFactory;
import org.osgi.framework.ServiceRegistration;
import org.panelwire.api.Device;
import org.panelwire.common.osgi.Dictionaries;
import org.panelwire.runtime.internal.device.Engine;
import org.panelwire.runtime.internal.device.Publisher;

/** Registers each device as a service that gives every consumer a handle of its own. */
record ServicePublisher(BundleContext context) implements Publisher {
    @Override
    public Publication publish(Engine engine, Map<String, Object> properties) {
        PrototypeServiceFactory<Device> handles = new PrototypeServiceFactory<>() {
            @Override
            public Device getService(Bundle consumer, ServiceRegistration<Device> registration) {
                return engine.newHandle();
            }

            @Override
            public void ungetService(Bundle consumer, ServiceRegistration<Device> registration, Device handle) {
                engine.releaseHandle(handle);
            }
        };
        String[] types = engine.serviceTypes().stream().map(Class::getName).toArray(String[]::new);
        ServiceRegistration<?> registration = context.registerService(types, handles, Dictionaries.of(properties));
        return new Publication() {
            @Override
            public void update(Map<String, Object> next) {
                registration.setProperties(Dictionaries.of(next));
            }

            @Override
            public void withdraw() {
                registration.unregister();
            }
        };
    }
}
