package org.panelwire.api.driver;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * The driver of a touch screen, a knob or keys. One component is the whole of a driver bundle:
 *
 * <pre>{@code
 * @Component
 * public class PedalDriver implements InputDriver {
 *     public List<InputModel> models() {
 *         return List.of(InputModel.named("pedal")
 *                 .buses(BusKind.GPIO)
 *                 .reports(InputModel.Report.KEY)
 *                 .contact("pedal", "The switch")
 *                 .build());
 *     }
 *
 *     public InputChip open(InputModel model, Settings settings, InputLink link, InputSink sink) {
 *         return () -> {
 *             sink.key("pedal", !link.isHigh("pedal"));
 *             return Optional.empty();
 *         };
 *     }
 * }
 * }</pre>
 */
@ConsumerType
public interface InputDriver extends Driver {
    @Override
    List<InputModel> models();

    /**
     * Creates the object that reads one device. This must use neither the link nor the sink yet: the runtime also calls
     * it to try new settings before it gives up the old.
     *
     * @param model one of {@link #models()}
     * @param settings the device's settings; those that the model declares have been checked one by one
     * @throws SettingException if settings that are right by themselves do not fit together
     */
    InputChip open(InputModel model, Settings settings, InputLink link, InputSink sink);
}
