package org.panelwire.launcher;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.StandardProtocolFamily;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Hashtable;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;

/** The socket of the page and the HTTP API. It is opened first, and handed to Jetty once the routes work. */
final class WebServer implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(10);
    private static final String CONFIGURED = "(panelwire.web.configured=true)";
    private static final int BACKLOG = 128;

    private final InetAddress address;
    private final int port;
    private final ServerSocketChannel socket;

    WebServer(String listen, int port) {
        if (port < 0 || port > 65_535) {
            throw new Failure(Failure.USAGE, "--port is from 0 to 65535, not " + port + ".");
        }
        try {
            address = InetAddress.getByName(listen);
            socket = ServerSocketChannel.open(
                    address instanceof Inet4Address ? StandardProtocolFamily.INET : StandardProtocolFamily.INET6);
        } catch (IOException | UnsupportedOperationException e) {
            throw new Failure(Failure.USAGE, "--listen takes an address such as 0.0.0.0, not " + listen + ".");
        }
        this.port = port;
    }

    void open() {
        try {
            socket.bind(new InetSocketAddress(address, port), BACKLOG);
        } catch (IOException e) {
            String why = String.valueOf(e.getMessage()).toLowerCase(Locale.ROOT);
            throw new Failure(
                    Failure.FAILED,
                    "Port " + port + " on " + address.getHostAddress()
                            + (why.contains("in use")
                                    ? " is in use. Choose another with --port, or take a free one with --port 0."
                                    : " cannot be opened: " + why + ". Check --port and --listen."));
        }
    }

    Map<String, String> frameworkProperties() {
        return Map.of(
                "panelwire.web.server", address.isLoopbackAddress() ? "loopback" : "network",
                // Jetty does not start without a port of its own. It gives that up when it gets the socket.
                "org.apache.felix.http.host", "127.0.0.1",
                "org.osgi.service.http.port", "0",
                "org.apache.felix.http.jetty.acceptors", "0",
                "org.apache.felix.http.jetty.selectors", "1",
                "org.apache.felix.http.jetty.threadpool.max", "24");
    }

    /** Waits until the settings in the folder have taken effect, starts to serve, and returns a line with the address. */
    @SuppressWarnings("JdkObsolete")
    String serve(BundleContext context, Home home) throws InterruptedException {
        String servlet = "(osgi.http.whiteboard.servlet.name=panelwire.web)";
        List<String> awaited = new ArrayList<>(List.of(servlet));
        home.deviceIds().forEach(id -> awaited.add("(panelwire.id=" + id.replaceAll("[\\\\*()]", "\\\\$0") + ")"));
        Path etc = home.etc();
        if (Folders.list(etc, ".cfg").stream()
                .anyMatch(file -> "panelwire.web.cfg".equalsIgnoreCase(String.valueOf(file.getFileName())))) {
            awaited.add(CONFIGURED);
        }
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (System.nanoTime() - deadline < 0
                && (!awaited.stream().allMatch(filter -> has(context, filter))
                        || has(context, "(panelwire.state=starting)"))) {
            Thread.sleep(10);
        }
        if (!has(context, servlet) || !has(context, "(osgi.http.endpoint=*)")) {
            throw new Failure(
                    Failure.FAILED,
                    "The web bundles in " + Folders.installed("bundles")
                            + " did not start. Restore them, or use --no-web.");
        }
        if (awaited.contains(CONFIGURED) && !has(context, CONFIGURED)) {
            throw new Failure(
                    Failure.FAILED,
                    etc.resolve("panelwire.web.cfg")
                            + " may hold a token, but could not be read. Mend it, or use --no-web.");
        }
        context.registerService(
                ServerSocketChannel.class, socket, new Hashtable<>(Map.of("panelwire.web.socket", true)));
        String host = address.isAnyLocalAddress() ? "127.0.0.1" : address.getHostAddress();
        return (address.isLoopbackAddress()
                        ? ""
                        : "Requests need the token in " + etc.resolve("panelwire.web.cfg") + ".\n")
                + "The page is at http://" + (host.contains(":") ? "[" + host + "]" : host) + ":"
                + socket.socket().getLocalPort() + "/";
    }

    @Override
    public void close() {
        try {
            socket.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static boolean has(BundleContext context, String filter) {
        try {
            return context.getAllServiceReferences(null, filter) != null;
        } catch (InvalidSyntaxException e) {
            throw new IllegalArgumentException(filter, e);
        }
    }
}
