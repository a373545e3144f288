package org.panelwire.testing.container;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.List;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.panelwire.api.bus.Bus;
import org.panelwire.api.bus.GpioChip;
import org.panelwire.api.bus.I2cBus;
import org.panelwire.api.bus.SpiBus;

/**
 * Stands in for the I2C, SPI and GPIO transports, which need a kernel. It offers the simulator's buses as its own, so
 * that they come and go with this bundle while the chips stay.
 */
public final class RelayTransport implements BundleActivator {
    @Override
    public void start(BundleContext context) throws InvalidSyntaxException {
        for (Class<? extends Bus> type : List.of(I2cBus.class, SpiBus.class, GpioChip.class)) {
            for (ServiceReference<? extends Bus> reference : context.getServiceReferences(type, null)) {
                Bus bus = context.getService(reference);
                Object relay = Proxy.newProxyInstance(
                        getClass().getClassLoader(), new Class<?>[] {type}, (self, method, arguments) -> {
                            try {
                                return method.getName().equals("equals")
                                        ? self == arguments[0]
                                        : method.invoke(bus, arguments);
                            } catch (InvocationTargetException e) {
                                throw e.getCause();
                            }
                        });
                context.registerService(new String[] {Bus.class.getName(), type.getName()}, relay, null);
            }
        }
    }

    @Override
    public void stop(BundleContext context) {}
}
