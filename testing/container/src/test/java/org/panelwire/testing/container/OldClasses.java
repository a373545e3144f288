package org.panelwire.testing.container;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.ref.WeakReference;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.osgi.framework.Bundle;
import org.osgi.framework.wiring.BundleWiring;

/** The class loaders of bundles that have been updated since, which nothing may keep. */
final class OldClasses {
    private final List<WeakReference<ClassLoader>> loaders = new ArrayList<>();

    /** Call this before the update. */
    void add(Bundle bundle) {
        loaders.add(new WeakReference<>(bundle.adapt(BundleWiring.class).getClassLoader()));
    }

    void awaitGone() {
        assertThat(loaders).isNotEmpty();
        ContainerTest.soon().pollInterval(Duration.ofMillis(200)).untilAsserted(() -> {
            System.gc();
            assertThat(loaders.stream()
                            .map(WeakReference::get)
                            .filter(Objects::nonNull)
                            .map(Object::toString))
                    .isEmpty();
        });
    }
}
