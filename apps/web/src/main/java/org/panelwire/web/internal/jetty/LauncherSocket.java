package org.panelwire.web.internal.jetty;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.ServerSocketChannel;
import java.util.Objects;
import org.apache.felix.http.jetty.ConnectorFactory;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.server.Connector;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.Callback;
import org.eclipse.jetty.util.thread.ThreadPool;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Makes Jetty serve the socket that the launcher has opened, and no other.
 *
 * <p>Left to itself, Felix Jetty accepts requests before it has servlets, and answers them with 404. The launcher offers
 * its socket only when the routes work, and until then clients wait in the socket's backlog.
 */
@Component
public final class LauncherSocket implements ConnectorFactory {
    private static final int MIN_THREADS = 3;

    /** Keeps what a stalled client can tie up small, so that it is soon found out. */
    private static final int SEND_BUFFER_BYTES = 64 << 10;

    private static final Logger LOG = LoggerFactory.getLogger(LauncherSocket.class);

    private final ServerSocketChannel socket;

    @Activate
    public LauncherSocket(@Reference(target = "(panelwire.web.socket=true)") ServerSocketChannel socket) {
        this.socket = socket;
    }

    @Override
    public Connector createConnector(Server server) {
        for (Connector unwanted : server.getConnectors()) {
            try {
                unwanted.stop();
            } catch (Exception e) {
                LOG.warn("Jetty's own port did not close.", e);
            }
            server.removeConnector(unwanted);
        }
        if (server.getThreadPool() instanceof ThreadPool.SizedThreadPool threads) {
            threads.setMinThreads(MIN_THREADS);
        }
        server.setErrorHandler(LauncherSocket::refuse);
        HttpConfiguration http = new HttpConfiguration();
        http.setSendServerVersion(false);
        ServerConnector connector = new ServerConnector(server, 1, 1, new HttpConnectionFactory(http));
        connector.setAcceptedSendBufferSize(SEND_BUFFER_BYTES);
        // Jetty closes the socket when it or this bundle restarts, and then opens the same address itself.
        connector.setHost(socket.socket().getInetAddress().getHostAddress());
        connector.setPort(socket.socket().getLocalPort());
        if (socket.isOpen()) {
            try {
                connector.open(socket);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return connector;
    }

    /** Answers in JSON where Jetty refuses a request before any servlet sees it. */
    private static boolean refuse(Request request, Response response, Callback callback) {
        Object why = Objects.requireNonNullElse(
                request.getAttribute("org.eclipse.jetty.server.error_message"), response.getStatus());
        String plain = why.toString().replaceAll("[^\\w ,:/%-]", "");
        response.getHeaders().put(HttpHeader.CONTENT_TYPE, "application/json");
        response.write(true, UTF_8.encode("{\"message\":\"The request was refused: " + plain + ".\"}\n"), callback);
        return true;
    }
}
