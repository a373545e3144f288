package org.panelwire.testing.container;

import static org.ops4j.pax.exam.CoreOptions.composite;
import static org.ops4j.pax.exam.CoreOptions.frameworkProperty;
import static org.ops4j.pax.exam.CoreOptions.junitBundles;
import static org.ops4j.pax.exam.CoreOptions.systemPackages;
import static org.ops4j.pax.exam.CoreOptions.url;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Dictionary;
import java.util.HashSet;
import java.util.Hashtable;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.inject.Inject;
import org.awaitility.Awaitility;
import org.awaitility.core.ConditionFactory;
import org.junit.After;
import org.junit.runner.RunWith;
import org.ops4j.pax.exam.Configuration;
import org.ops4j.pax.exam.Option;
import org.ops4j.pax.exam.junit.PaxExam;
import org.ops4j.pax.exam.spi.reactors.ExamReactorStrategy;
import org.ops4j.pax.exam.spi.reactors.PerClass;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkEvent;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.wiring.FrameworkWiring;
import org.osgi.service.cm.ConfigurationAdmin;
import org.panelwire.api.Device;
import org.panelwire.api.display.Frame;
import org.panelwire.api.display.PixelDisplay;
import org.panelwire.simulator.Simulator;

/**
 * Runs its subclass inside a framework with the distribution's own bundles and the simulator. One framework serves a
 * whole class, and what a test configures or installs through these methods is removed after it.
 */
@RunWith(PaxExam.class)
@ExamReactorStrategy(PerClass.class)
public abstract class ContainerTest {
    protected static final String MONO = "model=ssd1306-128x64 bus=i2c-1 pin.reset=4";
    protected static final String GREY = "model=MDOB256064B1V-WM bus=spidev0.0 pin.dc=24 pin.reset=25";

    private static final List<String> USUAL_BUNDLES = List.of(
            "org.osgi.util.function",
            "org.osgi.util.promise",
            "org.osgi.service.component",
            "org.apache.felix.scr",
            "org.apache.felix.configadmin",
            "panelwire-api",
            "panelwire-graphics",
            "panelwire-simulator",
            "panelwire-transport-gpio",
            "panelwire-driver-ssd1306",
            "panelwire-driver-ssd1309",
            "panelwire-driver-ssd1322",
            "panelwire-runtime");

    @Inject
    protected BundleContext context;

    protected final Random random = new Random(1);

    private final List<Bundle> installed = new ArrayList<>();
    private final Set<String> configured = new HashSet<>();

    @Configuration
    public Option[] configuration() {
        Stream<Option> bundles = Stream.concat(USUAL_BUNDLES.stream().filter(this::keeps), moreBundles().stream())
                .map(artifact -> url(Built.bundle(artifact).toUri().toString()));
        return new Option[] {
            junitBundles(),
            frameworkProperty("felix.bootdelegation.implicit").value("false"),
            systemPackages("org.assertj.core.api", "org.assertj.core.groups", "org.awaitility", "org.awaitility.core"),
            composite(bundles.toArray(Option[]::new))
        };
    }

    /** Returns whether to install one of the usual artifacts. */
    protected boolean keeps(String artifact) {
        return true;
    }

    /** Returns the artifacts to install besides the usual ones. */
    protected List<String> moreBundles() {
        return List.of();
    }

    @After
    public void tidyUp() throws Exception {
        for (Bundle bundle : installed) {
            if (bundle.getState() != Bundle.UNINSTALLED) {
                bundle.uninstall();
            }
        }
        for (String id : List.copyOf(configured)) {
            delete(id);
        }
        soon().until(() -> simulator().openHandles() == 0);
        simulator().ids().forEach(simulator()::detach);
    }

    protected static ConditionFactory soon() {
        return Awaitility.await()
                .dontCatchUncaughtExceptions()
                .pollInSameThread()
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(2))
                .atMost(Duration.ofSeconds(30));
    }

    protected <T> T service(Class<T> type) {
        return service(type, null);
    }

    /** Waits for a service. */
    protected <T> T service(Class<T> type, String filter) {
        return context.getService(reference(type, filter));
    }

    protected <T> ServiceReference<T> reference(Class<T> type, String filter) {
        return soon().until(() -> context.getServiceReferences(type, filter), found -> !found.isEmpty())
                .iterator()
                .next();
    }

    protected Simulator simulator() {
        return service(Simulator.class);
    }

    /** Adds or changes a device. The settings are {@code key=value}, with spaces between. */
    protected void configure(String id, String settings) throws IOException {
        configured.add(id);
        service(ConfigurationAdmin.class)
                .getFactoryConfiguration(Device.FACTORY_PID, id, "?")
                .update(dictionary(settings));
    }

    protected void delete(String id) throws IOException {
        configured.remove(id);
        service(ConfigurationAdmin.class)
                .getFactoryConfiguration(Device.FACTORY_PID, id, "?")
                .delete();
        soon().until(() -> context.getServiceReferences(Device.class, "(panelwire.id=" + id + ")")
                .isEmpty());
    }

    /** Waits until a device is online, and returns this bundle's handle on it. */
    protected <T extends Device> T online(String id, Class<T> type) {
        return service(type, "(&(panelwire.id=" + id + ")(panelwire.state=online))");
    }

    protected PixelDisplay start(String id, String settings) throws IOException {
        configure(id, settings);
        return online(id, PixelDisplay.class);
    }

    protected Bundle install(byte[] jar) throws BundleException {
        Bundle bundle = context.installBundle("test:" + installed.size(), new ByteArrayInputStream(jar));
        installed.add(bundle);
        return bundle;
    }

    protected Bundle bundle(String symbolicName) {
        return Stream.of(context.getBundles())
                .filter(bundle -> symbolicName.equals(bundle.getSymbolicName()))
                .findFirst()
                .orElseThrow();
    }

    /** Drops the old classes of bundles that were updated or uninstalled. */
    protected void refresh(Bundle... bundles) throws Exception {
        CompletableFuture<FrameworkEvent> done = new CompletableFuture<>();
        context.getBundle(0).adapt(FrameworkWiring.class).refreshBundles(List.of(bundles), done::complete);
        done.get(30, TimeUnit.SECONDS);
    }

    protected Frame noise(PixelDisplay display) {
        Frame frame = display.newFrame();
        for (int i = 0; i < frame.pixels().length; i++) {
            frame.pixels()[i] = (byte) (random.nextBoolean() ? Frame.WHITE : Frame.BLACK);
        }
        return frame;
    }

    /** Shows noise, waits for its stage, and returns it. */
    protected Frame draw(PixelDisplay display) throws Exception {
        Frame frame = noise(display);
        finish(display.show(frame));
        return frame;
    }

    protected static void finish(CompletionStage<Void> stage) throws Exception {
        stage.toCompletableFuture().get(30, TimeUnit.SECONDS);
    }

    protected Frame glass(String id) {
        return simulator().panel(id).glass();
    }

    protected void awaitGlass(String id, Frame expected) {
        soon().until(() -> glass(id), expected::equals);
    }

    @SuppressWarnings("JdkObsolete")
    protected static Dictionary<String, Object> dictionary(String settings) {
        Dictionary<String, Object> values = new Hashtable<>();
        Pattern.compile("\\s+(?=[\\w.]+=)").splitAsStream(settings).forEach(pair -> {
            int equals = pair.indexOf('=');
            values.put(pair.substring(0, equals), pair.substring(equals + 1));
        });
        return values;
    }
}
