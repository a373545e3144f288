package org.panelwire.input.encoder.internal;

import java.time.Duration;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.panelwire.api.bus.BusKind;
import org.panelwire.api.driver.InputChip;
import org.panelwire.api.driver.InputDriver;
import org.panelwire.api.driver.InputLink;
import org.panelwire.api.driver.InputModel;
import org.panelwire.api.driver.InputSink;
import org.panelwire.api.driver.Setting;
import org.panelwire.api.driver.SettingException;
import org.panelwire.api.driver.Settings;
import org.panelwire.api.input.InputEvent;

/** Knobs on GPIO lines. */
@Component
public final class EncoderDriver implements InputDriver {
    private static final Setting<String> DETENT = Setting.choice(
                    "detent",
                    List.of("full", "half", "quarter"),
                    "How much of an electrical cycle one detent of a two-phase encoder is.")
            .withDefault("full");
    private static final Setting<Integer> REST_CONTACTS = Setting.number(
            "rest.contacts",
            1,
            2,
            "How many of the three-phase dial's pins are low at a detent. Without it, that is learnt.");
    private static final Setting<Integer> SETTLE_MILLIS = Setting.number(
                    "settle.millis",
                    1,
                    50,
                    "How long a quarter-step encoder must be still before its last step counts.")
            .withDefault(2);
    private static final Setting<String> BUTTON_ACTIVE = Setting.choice(
                    "button.active", List.of("low", "high"), "The level of pin.button while it is pressed.")
            .withDefault("low");

    private static final InputModel ENCODER = InputModel.named("encoder")
            .buses(BusKind.GPIO)
            .reports(InputModel.Report.TURN, InputModel.Report.KEY)
            .contact("a", "Contact A")
            .contact("b", "Contact B")
            .optionalContact("c", "Contact C, which only the three-phase dial has")
            .optionalContact(InputEvent.Key.BUTTON, "The push button, if there is one")
            .settings(DETENT, REST_CONTACTS, SETTLE_MILLIS, BUTTON_ACTIVE)
            .build();

    @Override
    public List<InputModel> models() {
        return List.of(ENCODER);
    }

    @Override
    public InputChip open(InputModel model, Settings settings, InputLink link, InputSink sink) {
        return new Encoder(decoder(settings), settings.get(BUTTON_ACTIVE).equals("high"), link, sink);
    }

    private static Decoder decoder(Settings settings) {
        if (settings.asMap().containsKey("pin.c")) {
            if (settings.find(DETENT).isPresent()) {
                throw SettingException.wrongValue(
                        DETENT.key(), settings.get(DETENT), "it is for two-phase encoders, so remove it or pin.c");
            }
            return new ThreePhase(settings.find(REST_CONTACTS));
        }
        if (settings.find(REST_CONTACTS).isPresent()) {
            throw SettingException.wrongValue(
                    REST_CONTACTS.key(),
                    settings.get(REST_CONTACTS),
                    "it is for the three-phase dial, so remove it or give pin.c");
        }
        return switch (settings.get(DETENT)) {
            case "full" -> new TwoPhase(4);
            case "half" -> new TwoPhase(2);
            default -> new QuarterStep(Duration.ofMillis(settings.get(SETTLE_MILLIS)));
        };
    }
}
