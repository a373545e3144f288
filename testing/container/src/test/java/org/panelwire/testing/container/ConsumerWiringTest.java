package org.panelwire.testing.container;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletionStage;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.Test;
import org.osgi.framework.Bundle;
import org.panelwire.api.Device;
import org.panelwire.api.Reason;
import org.panelwire.api.display.Display;
import org.panelwire.api.display.Frame;
import org.panelwire.api.display.PixelDisplay;

/** Consumers are wired to the panels that configurations describe. */
public class ConsumerWiringTest extends ContainerTest {

    @Test
    public void aReferenceIsBoundWhileTheConfigurationExists() throws Exception {
        Bundle consumer = install(Files.readAllBytes(Built.CONSUMER));
        consumer.start();
        assertThat(isBound(consumer)).isFalse();

        configure("front", MONO);
        awaitGauge("front");
        assertThat(isBound(consumer)).isTrue();

        delete("front");
        soon().until(() -> !isBound(consumer) && !simulator().panel("front").isOn());
    }

    @Test
    public void anyStartOrderWorks() throws Exception {
        Bundle consumer = install(Files.readAllBytes(Built.CONSUMER));
        List<Bundle> bundles = new ArrayList<>(List.of(consumer));
        Stream.of("runtime", "simulator", "transport.gpio", "driver.ssd1309")
                .forEach(name -> bundles.add(bundle("org.panelwire." + name)));
        bundles.add(bundle("org.apache.felix.configadmin"));
        configure("front", "model=MDOB128064T1D-WPC bus=6800 pin.data=0,1,2,3,4,5,6,7 pin.dc=8 pin.e=9");
        for (int round = 0; round < 20; round++) {
            Collections.shuffle(bundles, random);
            for (Bundle bundle : bundles) {
                bundle.stop();
            }
            Collections.shuffle(bundles, random);
            for (Bundle bundle : bundles) {
                bundle.start();
            }
            awaitGauge("front");
        }
    }

    @Test
    public void twoPanelsShareOneI2cBus() throws Exception {
        PixelDisplay left = start("left", "model=MDOD128064A1D-YM bus=i2c-1");
        PixelDisplay right = start("right", "model=ssd1309-128x64 bus=i2c-1 address=0x7A");
        for (int i = 0; i < 20; i++) {
            Frame leftFrame = noise(left);
            CompletionStage<Void> leftShown = left.show(leftFrame);
            Frame rightFrame = draw(right);
            finish(leftShown);
            assertThat(List.of(glass("left"), glass("right"))).containsExactly(leftFrame, rightFrame);
        }
        assertThat(simulator().panel("left").violations()).isEmpty();
        assertThat(simulator().panel("right").violations()).isEmpty();
    }

    @Test
    public void twoConsumersTakeTurnsByPriority() throws Exception {
        PixelDisplay mine = start("front", GREY);
        draw(mine);

        Bundle consumer = install(Files.readAllBytes(Built.CONSUMER));
        consumer.start();
        awaitGauge("front");
        Frame picture = draw(mine);
        awaitGauge("front");

        finish(mine.setPriority(1));
        assertThat(glass("front")).isEqualTo(picture);
        finish(mine.setPriority(-1));
        awaitGauge("front");

        consumer.stop();
        awaitGlass("front", picture);
    }

    @Test
    public void aDeviceThatNeverCameUpIsListedWithItsReason() throws Exception {
        configure("odd", "model=ssd1360-128x64 bus=i2c-1");
        Device odd = service(Device.class, "(&(panelwire.id=odd)(panelwire.state=offline))");
        assertThat(odd.status().reason()).isEqualTo(Reason.NO_DRIVER);
        assertThat(odd.status().message()).contains("ssd1360-128x64", "ssd1306-128x64");
        assertThat(context.getServiceReferences(Display.class, null)).isEmpty();
    }

    private static boolean isBound(Bundle consumer) {
        return consumer.getServicesInUse() != null;
    }

    /** The example's bar is 63% full. */
    private void awaitGauge(String id) {
        soon().ignoreExceptions().until(() -> {
            Frame glass = glass(id);
            int filled = glass.width() * 63 / 100;
            return IntStream.range(1, glass.width() - 1)
                    .allMatch(x -> (glass.get(x, 28) == Frame.WHITE) == (x < filled));
        });
    }
}
