package org.panelwire.api.driver;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * The driver of a controller that takes pixels. One component is the whole of a driver bundle:
 *
 * <pre>{@code
 * @Component
 * public class MyDriver implements DisplayDriver {
 *     public List<PixelModel> models() {
 *         return List.of(PixelModel.named("my-128x64").size(128, 64).buses(BusKind.I2C).addresses(0x3C).build());
 *     }
 *
 *     public PixelChip open(PixelModel model, Settings settings, Link link) {
 *         return new MyChip(link);
 *     }
 * }
 * }</pre>
 */
@ConsumerType
public interface DisplayDriver extends Driver {
    @Override
    List<PixelModel> models();

    /**
     * Creates the object that talks to one chip. This must send nothing: the runtime also calls it to try new settings
     * before it gives up the old.
     *
     * @param model one of {@link #models()}, resized if it declares the settings {@code width} and {@code height} and
     *     the user gave them
     * @param settings the device's settings; those that the model declares have been checked one by one
     * @throws SettingException if settings that are right by themselves do not fit together
     */
    PixelChip open(PixelModel model, Settings settings, Link link);
}
