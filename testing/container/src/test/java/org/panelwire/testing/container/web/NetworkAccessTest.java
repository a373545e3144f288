package org.panelwire.testing.container.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.EOFException;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.panelwire.testing.container.launcher.Launch;

/** The distribution on an address that others can reach. */
class NetworkAccessTest {
    @Test
    void aTokenFileThatCannotBeReadOpensNothing(@TempDir Path folder) throws Exception {
        Files.writeString(
                Files.createDirectories(folder.resolve("home/etc")).resolve("panelwire.web.cfg"), "token secret");
        try (Launch launch = Launch.of(folder, "run --simulate --home home --port 0")) {
            assertThat(launch.exitStatus()).isOne();
            assertThat(launch.err())
                    .contains("panelwire.web.cfg may hold a token")
                    .doesNotContain("secret");
        }
    }

    @Test
    void everythingIsRefusedUntilATokenIsSetAndThenThatIsRequired(@TempDir Path folder) throws Exception {
        try (Launch launch = Launch.of(folder, "run --simulate --home home --port 0 --listen 0.0.0.0")) {
            String out = await().atMost(Duration.ofSeconds(60)).until(launch::out, text -> text.endsWith("/\n"));
            Client client = new Client(Integer.parseInt(out.replaceAll("(?s).*:(\\d+)/\n", "$1")));
            for (String line : List.of("GET /", "GET /api/devices", "GET /metrics", "GET /api/events")) {
                client.send(line).isRefused(403, "until a token is set");
            }

            Path settings = folder.resolve("home/etc/panelwire.web.cfg");
            Files.writeString(settings, "\uFEFFToken = \"first\" # keep it safe\r\n");
            await().until(() -> client.send("GET /").status() == 401);
            client.send("GET /api/devices", "", "Authorization", "Bearer wrong").isRefused(401, "token");
            assertThat(client.send("GET /api/devices", "", "Authorization", "Bearer first")
                            .text())
                    .isEqualTo("[]\n");

            try (Socket stream = client.open("GET /api/events", "Host: gateway", "Authorization: Bearer first")) {
                Client.readUntil(stream, "retry");
                Files.writeString(settings, "token=second");
                assertThatThrownBy(() -> Client.readUntil(stream, "data")).isInstanceOf(EOFException.class);
            }
            client.send("GET /api/devices", "", "Authorization", "Bearer first").isRefused(401, "token");
            assertThat(launch.stop()).isZero();
        }
    }
}
