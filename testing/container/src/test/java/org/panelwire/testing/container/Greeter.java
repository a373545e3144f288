package org.panelwire.testing.container;

import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.panelwire.api.display.Display;

/** A consumer bundle that knows {@link Display} and nothing of any panel. */
public class Greeter implements BundleActivator {
    @Override
    public void start(BundleContext context) throws InvalidSyntaxException {
        for (ServiceReference<Display> reference : context.getServiceReferences(Display.class, null)) {
            Display display = context.getService(reference);
            display.showText("Hello\n" + display.id());
        }
    }

    @Override
    public void stop(BundleContext context) {}
}
