package org.panelwire.testing.container;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.felix.hc.api.HealthCheck;
import org.apache.felix.hc.api.Result;
import org.junit.Test;
import org.panelwire.api.display.PixelDisplay;

/** Felix Health Check gets each device's status and counters, even if it is installed after the runtime. */
public class HealthCheckTest extends ContainerTest {
    @Test
    public void theCheckFollowsTheDevices() throws Exception {
        PixelDisplay display = start("front", MONO);
        draw(display);
        install(
                        Files.readAllBytes(
                                Path.of(
                                        System.getProperty("org.ops4j.pax.url.mvn.localRepository"),
                                        "org/apache/felix/org.apache.felix.healthcheck.api/2.0.4/org.apache.felix.healthcheck.api-2.0.4.jar")))
                .start();
        Checker checker = new Checker();
        assertThat(checker.run()).startsWith("OK").contains("front is online", "Frames shown 1,", "recoveries 0");

        simulator().panel("front").unplug();
        display.show(noise(display));
        soon().until(() -> checker.run().startsWith("TEMPORARILY_UNAVAILABLE"));
        configure("odd", "model=ssd1306-128x64");
        soon().until(() -> checker.run().startsWith("CRITICAL"));
    }

    /** A class of its own, as the test's class is loaded before the package is there. */
    private final class Checker {
        String run() {
            Result result = service(HealthCheck.class, "(hc.tags=panelwire)").execute();
            StringBuilder text = new StringBuilder(result.getStatus().name());
            result.forEach(entry -> text.append(' ').append(entry.getMessage()));
            return text.toString();
        }
    }
}
