package org.panelwire.common.osgi;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;

/**
 * Finds services when they are needed, and keeps each while it lasts: a display's handle that is given back loses its
 * picture, and a delayed component ends. Thread-safe.
 */
public final class HeldServices {
    private final BundleContext context;
    private final Map<ServiceReference<?>, Object> held = new ConcurrentHashMap<>();

    public HeldServices(BundleContext context) {
        this.context = context;
    }

    /** Returns the services of a type, the best first. The type is a name because its package need not be installed. */
    public Map<ServiceReference<?>, Object> all(String type) {
        held.keySet().removeIf(reference -> reference.getBundle() == null);
        Map<ServiceReference<?>, Object> found = new LinkedHashMap<>();
        for (ServiceReference<?> reference : references(type)) {
            Object service = held.computeIfAbsent(reference, context::getService);
            if (service != null) {
                found.put(reference, service);
            }
        }
        return found;
    }

    public Optional<Object> best(String type) {
        return all(type).values().stream().findFirst();
    }

    private List<ServiceReference<?>> references(String type) {
        try {
            return Stream.ofNullable(context.getServiceReferences(type, null))
                    .<ServiceReference<?>>flatMap(Stream::of)
                    .sorted(Comparator.reverseOrder())
                    .toList();
        } catch (InvalidSyntaxException noFilterWasGiven) {
            throw new IllegalStateException(noFilterWasGiven);
        }
    }
}
