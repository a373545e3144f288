package org.panelwire.launcher;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkEvent;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.launch.Framework;

/** One Apache Felix, from its start to its clean stop. */
final class Container implements AutoCloseable {
    private static final long STOP_MILLIS = 15_000;

    /** The bundles log through the launcher's SLF4J, which serves clients of both versions. */
    private static final String LOGGING = "org.slf4j;org.slf4j.spi;org.slf4j.helpers;org.slf4j.event;version=2.0.17,"
            + "org.slf4j;org.slf4j.spi;org.slf4j.helpers;org.slf4j.event;version=1.7.36";

    private final Home home;
    private final Framework framework;
    private final boolean resident;
    private boolean closed;

    /** Takes charge of the home. Nothing runs until {@link #start}. */
    Container(Home home, Map<String, String> properties, boolean resident) {
        this.home = home;
        this.resident = resident;
        configureLog();
        Map<String, String> all = new HashMap<>(properties);
        all.put(Constants.FRAMEWORK_STORAGE, home.cache().toString());
        all.put(Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA, LOGGING);
        all.put("felix.cache.locking", "false");
        framework = new org.apache.felix.framework.FrameworkFactory().newFramework(all);
        Runtime.getRuntime().addShutdownHook(new Thread(this::stopOnSignal, "panelwire-stop"));
    }

    /** Starts a container for one command, runs that, and returns its exit status. */
    static int runOnce(Set<BundleSet> sets, String command, Map<String, Object> arguments) throws BundleException {
        try (Container container = new Container(Home.temporary(), Map.of(), false)) {
            container.start(sets);
            return container.call(command, arguments);
        }
    }

    /** A signal that comes meanwhile takes effect afterwards. */
    synchronized void start(Set<BundleSet> sets) throws BundleException {
        framework.start();
        new ShippedBundles(framework.getBundleContext()).start(sets);
    }

    /** Runs one of the commands that the bundle {@code panelwire-cli} offers. */
    int call(String command, Map<String, Object> arguments) {
        BundleContext context = framework.getBundleContext();
        try {
            for (ServiceReference<?> reference :
                    context.getServiceReferences(ToIntFunction.class, "(panelwire.command=" + command + ")")) {
                @SuppressWarnings("unchecked")
                ToIntFunction<Map<String, Object>> service =
                        (ToIntFunction<Map<String, Object>>) context.getService(reference);
                if (service != null) {
                    return service.applyAsInt(arguments);
                }
            }
        } catch (InvalidSyntaxException e) {
            throw new IllegalArgumentException(command, e);
        }
        throw new Failure(
                Failure.FAILED,
                "A bundle that " + command + " needs is missing from " + Folders.installed("bundles") + ".");
    }

    BundleContext context() {
        return framework.getBundleContext();
    }

    void awaitStop() throws InterruptedException {
        while (framework.waitForStop(0).getType() == FrameworkEvent.STOPPED_UPDATE) {
            // The framework restarts by itself after an update.
        }
    }

    @Override
    public synchronized void close() {
        if (closed) {
            return;
        }
        closed = true;
        try (home) {
            framework.stop();
            framework.waitForStop(STOP_MILLIS);
        } catch (BundleException e) {
            System.err.println("The container did not stop cleanly: " + e.getMessage());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private synchronized void stopOnSignal() {
        if (!closed) {
            close();
            if (resident) {
                Runtime.getRuntime().halt(0); // being asked to stop is no failure
            }
        }
    }

    private void configureLog() {
        Map<String, String> options = resident
                ? Map.of("showDateTime", "true", "dateTimeFormat", "yyyy-MM-dd HH:mm:ss")
                : Map.of("defaultLogLevel", "warn", "log.org.panelwire.status", "off"); // the command says it itself
        options.forEach((name, value) -> System.getProperties().putIfAbsent("org.slf4j.simpleLogger." + name, value));
    }
}
