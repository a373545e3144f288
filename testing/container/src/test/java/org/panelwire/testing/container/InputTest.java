package org.panelwire.testing.container;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.After;
import org.junit.Before;
import org.junit.Test;
import org.osgi.framework.Bundle;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.ServiceRegistration;
import org.panelwire.api.input.InputDevice;
import org.panelwire.api.input.InputEvent.Touch;
import org.panelwire.api.input.InputEvent.Turn;
import org.panelwire.api.input.InputListener;
import org.panelwire.simulator.SimulatedEncoder;
import org.panelwire.simulator.SimulatedTouchScreen;

/** A consumer hears touches and turns through listener services, while the drivers are replaced. */
public class InputTest extends ContainerTest {
    private final List<ServiceRegistration<InputListener>> listeners = new ArrayList<>();
    private final OldClasses oldClasses = new OldClasses();

    @Override
    protected List<String> moreBundles() {
        return List.of("panelwire-input-gt911", "panelwire-input-encoder");
    }

    @Before
    public void addDevices() throws IOException {
        start("front", MONO + " rotation=180");
        configure("touch", "model=gt911 bus=i2c-1 pin.int=17 pin.reset=27 display=front");
        configure("dial", "model=encoder pin.a=5 pin.b=6 pin.c=13");
        online("touch", InputDevice.class);
        online("dial", InputDevice.class);
    }

    @After
    public void removeListeners() {
        listeners.forEach(ServiceRegistration::unregister);
    }

    @Test
    public void eachListenerHearsTheDevicesThatItsFilterNames() {
        List<String> all = listen("");
        List<String> front = listen("(panelwire.display=front)");
        List<String> malformed = listen("panelwire.id=dial");

        simulator().encoder("dial").turn(-2);
        soon().until(() -> all.size() == 2);
        simulator().touchScreen("touch").touch(0, 27, 3);
        simulator().touchScreen("touch").lift(0);
        soon().until(() -> front.size() == 2);
        listeners.get(1).setProperties(dictionary(InputListener.TARGET + "=(panelwire.model=encoder)"));
        simulator().encoder("dial").turn(1);

        soon().until(() -> all, List.of("-1", "-1", "DOWN 100,60", "UP 100,60", "1")::equals);
        soon().until(() -> front, List.of("DOWN 100,60", "UP 100,60", "1")::equals);
        assertThat(malformed).isEmpty();
    }

    @Test
    public void aFingerStaysDownAndNoDetentIsLostWhileTheDriversAreReplaced() throws Exception {
        List<String> touches = listen("(panelwire.id=touch)");
        List<String> turns = listen("(panelwire.id=dial)");
        ServiceReference<InputDevice> touchService = reference(InputDevice.class, "(panelwire.id=touch)");
        SimulatedTouchScreen screen = simulator().touchScreen("touch");
        SimulatedEncoder dial = simulator().encoder("dial");
        dial.detentTime(Duration.ofMillis(7));
        dial.bounce(3, 1);
        screen.touch(0, 127, 63);
        soon().until(() -> touches.size() == 1);

        CompletableFuture<Void> hand =
                CompletableFuture.runAsync(() -> dial.turn(90), task -> new Thread(task).start());
        for (int i = 0; i < 3 || !hand.isDone(); i++) {
            update("gt911", "touch");
            update("encoder", "dial");
        }
        screen.lift(0);

        soon().until(() -> touches, List.of("DOWN 0,0", "UP 0,0")::equals);
        soon().until(() -> turns, Collections.nCopies(90, "1")::equals);
        assertThat(reference(InputDevice.class, "(panelwire.id=touch)")).isEqualTo(touchService);
        assertThat(screen.resets()).isEqualTo(1);
        assertThat(screen.violations()).isEmpty();
        oldClasses.awaitGone();
    }

    /** Returns once the new driver serves the device. */
    private void update(String driver, String id) throws Exception {
        Bundle bundle = bundle("org.panelwire.input." + driver);
        oldClasses.add(bundle);
        bundle.update(Files.newInputStream(Built.bundle("panelwire-input-" + driver)));
        finish(online(id, InputDevice.class).wake());
    }

    private List<String> listen(String target) {
        List<String> heard = new CopyOnWriteArrayList<>();
        InputListener listener = event -> heard.add(
                event instanceof Touch touch
                        ? touch.phase() + " " + touch.x() + "," + touch.y()
                        : String.valueOf(((Turn) event).steps()));
        listeners.add(context.registerService(
                InputListener.class, listener, dictionary(InputListener.TARGET + "=" + target)));
        return heard;
    }
}
