package org.panelwire.testing.container;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.Test;
import org.osgi.framework.Bundle;
import org.panelwire.api.display.Frame;
import org.panelwire.api.display.PixelDisplay;

/** The API, the runtime, one driver and the simulator are enough. Every profile of this module runs this class. */
public class SmallestSetTest extends ContainerTest {
    @Override
    protected boolean keeps(String artifact) {
        return !artifact.startsWith("panelwire-")
                || artifact.matches("panelwire-(api|runtime|driver-ssd1306|simulator)");
    }

    @Test
    public void fourBundlesShowFramesAndText() throws Exception {
        assertThat(Stream.of(context.getBundles())
                        .map(Bundle::getSymbolicName)
                        .filter(name -> name.startsWith("org.panelwire.")))
                .hasSize(4);

        PixelDisplay display = start("front", MONO);
        Frame noise = draw(display);
        assertThat(glass("front")).isEqualTo(noise);

        finish(display.showText("Hello"));
        assertThat(glass("front")).isNotIn(noise, display.newFrame());
        assertThat(simulator().panel("front").png()).startsWith(0x89, 'P', 'N', 'G');
        assertThat(simulator().panel("front").violations()).isEmpty();
    }

    /** A profile that fell back to the usual framework or Java would pass and prove nothing. */
    @Test
    public void theRunIsWhereItsProfileSays() {
        assertThat(context.getBundle(0).getSymbolicName())
                .isEqualTo(System.getProperty("expected.framework", "org.apache.felix.framework"));
        assertThat(String.valueOf(ModuleLayer.boot().findModule("java.desktop").isPresent()))
                .isEqualTo(System.getProperty("expected.desktop", "true"));
        assertThat(Runtime.version().feature()).isGreaterThanOrEqualTo(Integer.getInteger("expected.java", 17));
    }
}
