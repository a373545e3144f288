package org.panelwire.testing.container;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletionStage;
import org.junit.Test;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.panelwire.api.display.Display;
import org.panelwire.api.display.Frame;
import org.panelwire.api.display.PixelDisplay;
import org.panelwire.api.display.SmartDisplay;
import org.panelwire.api.display.SmartText;
import org.panelwire.graphics.TextPage;
import org.panelwire.simulator.SimulatedPanel;
import org.panelwire.simulator.SimulatedSerialPanel;

/** The serial module among the others, in a real framework. */
public class SerialModuleTest extends ContainerTest {
    private static final String SERIAL = "model=MDOB256064GX-MWU bus=ttyUSB0 pin.reset=17";

    @Test
    public void oneConsumerShowsTextOnAllFourModules() throws Exception {
        Map<String, String> pixelModules = Map.of(
                "knob", "model=MDOD128064A1D-YM bus=i2c-1",
                "touch", "model=MDOB128064T1D-WPC bus=6800 pin.data=0,1,2,3,4,5,6,7 pin.dc=8 pin.e=9",
                "grey", GREY);
        for (Map.Entry<String, String> module : pixelModules.entrySet()) {
            start(module.getKey(), module.getValue());
        }
        configure("serial", SERIAL);
        online("serial", Display.class);
        assertThat(context.getServiceReferences(PixelDisplay.class, "(panelwire.id=serial)"))
                .isEmpty();

        Bundle greeter = install(Jars.of(
                "greeter", "1.0.0", Greeter.class, Map.of(Constants.BUNDLE_ACTIVATOR, Greeter.class.getName())));
        greeter.start();
        for (String id : pixelModules.keySet()) {
            Frame page = new Frame(glass(id).width(), glass(id).height());
            TextPage.draw(page, "Hello\n" + id);
            awaitGlass(id, page);
        }
        soon().until(this::texts, List.of("Hello", "serial")::equals);
        simulator()
                .ids()
                .forEach(id -> assertThat(simulator().device(id).violations()).isEmpty());

        greeter.stop();
        awaitGlass("serial", new Frame(256, 64));
    }

    @Test
    public void theDriverIsUpdatedUnderAConsumerAndItsOldClassesGo() throws Exception {
        configure("serial", SERIAL);
        SmartDisplay display = online("serial", SmartDisplay.class);
        finish(display.moveText(0, new SmartText(0, 40, display.font(0), "日本"), 10));
        Bundle driver = bundle("org.panelwire.driver.ssd1322");
        OldClasses oldClasses = new OldClasses();
        for (int round = 0; round < 5; round++) {
            oldClasses.add(driver);
            CompletionStage<Void> before = display.drawText(new SmartText(0, 0, display.font(16), "before"));
            driver.update();
            refresh(driver);
            finish(before);
            finish(display.drawText(new SmartText(0, 0, display.font(16), "round " + round)));
            assertThat(texts()).containsExactly("round " + round, "日本");
        }
        SimulatedPanel panel = simulator().panel("serial");
        assertThat(List.of(panel.resets(), panel.displayOffs(), panel.violationCount()))
                .containsExactly(1L, 0L, 0L);
        oldClasses.awaitGone();
    }

    private List<String> texts() {
        return simulator().serialPanel("serial").texts().stream()
                .map(SimulatedSerialPanel.Text::text)
                .toList();
    }
}
