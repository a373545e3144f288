package org.panelwire.screens.internal;

import java.time.Duration;
import java.util.Collections;
import java.util.Dictionary;
import java.util.Hashtable;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.util.tracker.ServiceTracker;
import org.panelwire.api.driver.Setting;
import org.panelwire.api.driver.SettingException;
import org.panelwire.screens.Screen;
import org.panelwire.screens.internal.panel.Offer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Follows services, and reads their properties. */
final class Services {
    private static final Logger LOG = LoggerFactory.getLogger(Services.class);

    private Services() {}

    /** Calls {@code put} when a service comes and when its properties change. Close the tracker to stop. */
    static <T> ServiceTracker<T, T> track(
            BundleContext context,
            Class<T> type,
            BiConsumer<ServiceReference<T>, T> put,
            Consumer<ServiceReference<T>> remove) {
        ServiceTracker<T, T> tracker = new ServiceTracker<>(context, type, null) {
            @Override
            public @Nullable T addingService(ServiceReference<T> reference) {
                T service = super.addingService(reference);
                if (service != null) {
                    put.accept(reference, service);
                }
                return service;
            }

            @Override
            public void modifiedService(ServiceReference<T> reference, T service) {
                put.accept(reference, service);
            }

            @Override
            public void removedService(ServiceReference<T> reference, T service) {
                remove.accept(reference);
                super.removedService(reference, service);
            }
        };
        tracker.open();
        return tracker;
    }

    @SuppressWarnings("JdkObsolete") // The framework wants a Dictionary.
    static Dictionary<String, Object> dictionary(Map<String, ?> properties) {
        return new Hashtable<>(properties);
    }

    static Map<String, Object> properties(ServiceReference<?> reference) {
        Map<String, Object> properties = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        Dictionary<String, Object> given = reference.getProperties();
        Collections.list(given.keys()).forEach(key -> properties.put(key, given.get(key)));
        return properties;
    }

    static String name(Map<String, ?> properties) {
        return Stream.of(Screen.NAME, "component.name")
                .map(properties::get)
                .filter(Objects::nonNull)
                .map(String::valueOf)
                .findFirst()
                .orElse("with service.id " + properties.get(Constants.SERVICE_ID));
    }

    static Optional<Duration> seconds(Map<String, ?> properties, String key, int least) {
        try {
            Setting<Integer> setting = Setting.number(key, least, ScreensSettings.MAX_SECONDS, "");
            return Optional.ofNullable(properties.get(key))
                    .map(value -> Duration.ofSeconds(setting.parse(value.toString())));
        } catch (SettingException e) {
            LOG.warn("The service {}: {}", name(properties), e.getMessage());
            return Optional.empty();
        }
    }

    static Offer offer(Screen screen, Map<String, ?> properties) {
        return new Offer(
                screen,
                name(properties),
                properties.get(Constants.SERVICE_RANKING) instanceof Integer ranking ? ranking : 0,
                target(properties),
                seconds(properties, Screen.SECONDS, 0).orElse(null));
    }

    private static Predicate<Map<String, ?>> target(Map<String, ?> properties) {
        Object target = properties.get(Screen.TARGET);
        try {
            return target == null ? panel -> true : FrameworkUtil.createFilter(target.toString())::matches;
        } catch (InvalidSyntaxException e) {
            LOG.warn(
                    "The page {} is on no panel, as its {} is no filter: {}",
                    name(properties),
                    Screen.TARGET,
                    e.getMessage());
            return panel -> false;
        }
    }
}
