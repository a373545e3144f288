package org.panelwire.testing.glass;

import java.util.List;
import java.util.function.Consumer;
import org.panelwire.api.driver.DisplayDriver;
import org.panelwire.api.driver.Link;
import org.panelwire.api.driver.PixelChip;
import org.panelwire.api.driver.PixelModel;
import org.panelwire.api.driver.Settings;
import org.panelwire.driver.ssd1306.internal.Ssd1306Driver;

/** The SSD1306 driver, with a hook before each call to its chips. */
final class AlteredDriver implements DisplayDriver {
    private final DisplayDriver real = new Ssd1306Driver();
    private final Consumer<String> beforeCall;

    /** The hook is given the method's name. */
    AlteredDriver(Consumer<String> beforeCall) {
        this.beforeCall = beforeCall;
    }

    @Override
    public List<PixelModel> models() {
        beforeCall.accept("models");
        return real.models();
    }

    @Override
    public PixelChip open(PixelModel model, Settings settings, Link link) {
        beforeCall.accept("open");
        PixelChip chip = real.open(model, settings, link);
        return (PixelChip) java.lang.reflect.Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {PixelChip.class}, (proxy, method, arguments) -> {
                    beforeCall.accept(method.getName());
                    try {
                        return method.invoke(chip, arguments);
                    } catch (java.lang.reflect.InvocationTargetException e) {
                        throw e.getCause();
                    }
                });
    }
}
