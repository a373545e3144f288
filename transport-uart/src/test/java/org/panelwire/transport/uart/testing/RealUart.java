package org.panelwire.transport.uart.testing;

import static org.awaitility.Awaitility.await;

import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceRegistration;
import org.panelwire.api.bus.BusKind;
import org.panelwire.api.bus.SerialBus;
import org.panelwire.api.bus.Wiring;
import org.panelwire.api.bus.WiringListener;
import org.panelwire.transport.uart.internal.UartTransport;

/** The real serial transport without a framework, for tests. */
public final class RealUart implements AutoCloseable {
    private final Set<SerialBus> buses = ConcurrentHashMap.newKeySet();
    private final UartTransport transport;

    public RealUart() {
        this(bus -> {}, bus -> {});
    }

    /** Tells of each service as it comes and goes. */
    public RealUart(Consumer<SerialBus> added, Consumer<SerialBus> removed) {
        transport = new UartTransport(proxy(BundleContext.class, arguments -> {
            var bus = (SerialBus) arguments[1];
            buses.add(bus);
            added.accept(bus);
            return proxy(ServiceRegistration.class, none -> {
                removed.accept(bus);
                return buses.remove(bus);
            });
        }));
    }

    private static <T> T proxy(Class<T> type, Function<Object[], Object> onlyMethod) {
        return type.cast(Proxy.newProxyInstance(
                type.getClassLoader(),
                new Class<?>[] {type},
                (self, method, arguments) -> onlyMethod.apply(arguments)));
    }

    /** Returns the settings of a device on a serial port. */
    public static Wiring wiring(String id, Object bus) {
        return new Wiring(id, "MDOB256064GX-MWU", BusKind.UART, bus.toString(), 0, Map.of(), Map.of());
    }

    /** Returns the transport's ear for settings. */
    public WiringListener listener() {
        return transport;
    }

    /** Returns the service that is registered for a node now. */
    public Optional<SerialBus> busAt(Path node) {
        return buses.stream()
                .filter(bus -> bus.node().equals(Optional.of(node)))
                .findAny();
    }

    /** Names a terminal in settings, and returns its service. */
    public SerialBus wire(PseudoTerminal terminal) {
        transport.wired(wiring(terminal.path().toString(), terminal.path()));
        return await().pollDelay(Duration.ZERO)
                .until(() -> busAt(terminal.path()), Optional::isPresent)
                .orElseThrow();
    }

    @Override
    public void close() {
        transport.deactivate();
    }
}
