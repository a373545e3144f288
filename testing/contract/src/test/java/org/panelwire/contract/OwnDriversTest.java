package org.panelwire.contract;

import java.util.List;
import org.junit.jupiter.api.Nested;
import org.panelwire.api.driver.DisplayDriver;
import org.panelwire.api.driver.InputDriver;
import org.panelwire.api.driver.InputModel;
import org.panelwire.driver.ssd1306.internal.Ssd1306Driver;
import org.panelwire.driver.ssd1309.internal.Ssd1309Driver;
import org.panelwire.driver.ssd1322.internal.Ssd1322Driver;
import org.panelwire.input.encoder.internal.EncoderDriver;
import org.panelwire.input.gt911.internal.Gt911Driver;

class OwnDriversTest {
    @Nested
    class Ssd1306 extends DisplayContract {
        @Override
        protected DisplayDriver driver() {
            return new Ssd1306Driver();
        }
    }

    @Nested
    class Ssd1309 extends DisplayContract {
        @Override
        protected DisplayDriver driver() {
            return new Ssd1309Driver();
        }
    }

    @Nested
    class Ssd1322 extends DisplayContract {
        @Override
        protected DisplayDriver driver() {
            return new Ssd1322Driver();
        }
    }

    @Nested
    class Gt911 extends InputContract {
        @Override
        protected InputDriver driver() {
            return new Gt911Driver();
        }
    }

    @Nested
    class Encoder extends InputContract {
        @Override
        protected InputDriver driver() {
            return new EncoderDriver();
        }

        @Override
        protected List<String> variants(InputModel model) {
            return List.of("", "detent=half", "detent=quarter pin.button=5", "pin.c=4 pin.button=5");
        }
    }
}
