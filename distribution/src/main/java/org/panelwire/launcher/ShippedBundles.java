package org.panelwire.launcher;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.BundleException;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.FrameworkWiring;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Installs the distribution's own bundles, in place. */
final class ShippedBundles {
    private static final Logger LOG = LoggerFactory.getLogger(ShippedBundles.class);

    private final BundleContext context;
    private final Set<String> replaced = ConcurrentHashMap.newKeySet();

    ShippedBundles(BundleContext context) {
        this.context = context;
    }

    void start(Set<BundleSet> sets) {
        List<Bundle> bundles = Folders.list(Folders.installed("bundles"), ".jar").stream()
                .filter(jar -> sets.contains(BundleSet.of(jar)))
                .sorted(Comparator.comparing(BundleSet::of))
                .flatMap(jar -> install("reference:" + jar.toUri()).stream())
                .toList();
        context.addBundleListener(this::restoreAfterReplacement);
        context.getBundle(0).adapt(FrameworkWiring.class).resolveBundles(bundles);
        bundles.forEach(ShippedBundles::start);
    }

    /** A jar of the same version in deploy/ updates the shipped bundle, and taking the jar away uninstalls that. */
    private void restoreAfterReplacement(BundleEvent event) {
        String location = event.getBundle().getLocation();
        if (event.getType() == BundleEvent.UPDATED && location.startsWith("reference:")) {
            replaced.add(location);
            LOG.info("The shipped bundle {} was replaced.", event.getBundle().getSymbolicName());
        } else if (event.getType() == BundleEvent.UNINSTALLED && replaced.remove(location)) {
            install(location).ifPresent(ShippedBundles::start);
            LOG.info("The shipped bundle {} is back.", event.getBundle().getSymbolicName());
        }
    }

    private Optional<Bundle> install(String location) {
        try {
            return Optional.of(context.installBundle(location));
        } catch (BundleException e) {
            complain(location.substring(location.lastIndexOf('/') + 1), e);
            return Optional.empty();
        }
    }

    private static void start(Bundle bundle) {
        try {
            if ((bundle.adapt(BundleRevision.class).getTypes() & BundleRevision.TYPE_FRAGMENT) == 0) {
                bundle.start();
            }
        } catch (BundleException e) {
            complain(String.valueOf(bundle.getSymbolicName()), e);
        }
    }

    private static void complain(String name, BundleException cause) {
        LOG.warn("The bundle {} is left out: {}", name, cause.getMessage());
    }
}
