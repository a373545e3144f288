package org.panelwire.runtime.internal.osgi;

import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.osgi.util.tracker.ServiceTracker;

/** Follows services of one type. */
final class Trackers {
    private Trackers() {}

    /** @param adding takes a service into use, and returns what to do when it goes */
    static <T> ServiceTracker<T, Runnable> open(
            BundleContext context, Class<T> type, BiFunction<ServiceReference<T>, T, Runnable> adding) {
        ServiceTracker<T, Runnable> tracker = new ServiceTracker<>(context, type, null) {
            @Override
            public @Nullable Runnable addingService(ServiceReference<T> reference) {
                T service = context.getService(reference);
                return service == null ? null : adding.apply(reference, service);
            }

            @Override
            public void removedService(ServiceReference<T> reference, Runnable removing) {
                removing.run();
                context.ungetService(reference);
            }
        };
        tracker.open();
        return tracker;
    }
}
