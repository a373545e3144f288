package org.panelwire.testing.container;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.junit.Test;
import org.osgi.service.event.Event;
import org.osgi.service.event.EventAdmin;
import org.panelwire.screens.Values;

/** Events reach the pages' values, even if Event Admin is installed after them. */
public class EventAdminTest extends ContainerTest {
    @Override
    protected List<String> moreBundles() {
        return List.of("panelwire-screens");
    }

    @Test
    public void anEventBecomesAValue() throws Exception {
        Values values = service(Values.class);
        install(Files.readAllBytes(Built.bundle("org.apache.felix.eventadmin"))).start();
        // Felix's Event Admin looks for its handlers afresh just after its start, and drops events meanwhile.
        soon().until(() -> {
            new Sender().send();
            return values.get("boiler").isPresent();
        });
        assertThat(values.get("boiler").orElseThrow().text()).isEqualTo("63");
    }

    /** A class of its own, as the test's class is loaded before the package is there. */
    private final class Sender {
        void send() {
            service(EventAdmin.class).sendEvent(new Event("panelwire/values", Map.of("boiler", 63)));
        }
    }
}
