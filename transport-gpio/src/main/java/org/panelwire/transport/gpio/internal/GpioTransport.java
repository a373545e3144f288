package org.panelwire.transport.gpio.internal;

import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;

/**
 * Offers each gpiochip node, if the Linux bundle is installed. Without it, as in simulation, this bundle still offers
 * the parallel buses, so nothing from that bundle may be named in this class.
 */
@Component(service = {})
public final class GpioTransport {
    private final Runnable stop;

    @Activate
    public GpioTransport(BundleContext context) {
        stop = hasLinuxBundle() ? KernelChip.offerAll(context) : () -> {};
    }

    private static boolean hasLinuxBundle() {
        try {
            Class.forName("org.panelwire.linux.internal.kernel.Kernel", false, GpioTransport.class.getClassLoader());
            return true;
        } catch (ClassNotFoundException e) {
            return false;
        }
    }

    @Deactivate
    void deactivate() {
        stop.run();
    }
}
