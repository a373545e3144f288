package org.panelwire.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.panelwire.api.bus.SerialDevice;
import org.panelwire.api.display.Area;
import org.panelwire.api.display.SmartStatus;
import org.panelwire.api.display.SmartText;
import org.panelwire.api.driver.Settings;
import org.panelwire.api.driver.SmartChip;
import org.panelwire.api.driver.SmartDriver;
import org.panelwire.api.driver.SmartModel;
import org.panelwire.driver.ssd1322.internal.serial.SerialModuleDriver;

/** Each of these drivers is the serial module's own with one mistake, which the contract must name. */
class BrokenSmartDriversTest {
    enum Mistake {
        OFF_BY_ONE_COLUMN(SmartContract::drawsRightly, "Shift_JIS), the module shows [Text[motion=STILL, x=231,"),
        SENDS_ONLY_ASCII(SmartContract::drawsRightly, "text=?0"),
        NEVER_WAITS(SmartContract::drawsRightly, "came while the module was busy"),
        CLEARS_ALL_FOR_AN_AREA(SmartContract::drawsRightly, "After an area was cleared, the module shows []"),
        NEVER_STOPS_BLINKING(SmartContract::drawsRightly, "After slot 0 was emptied"),
        IGNORES_BRIGHTNESS(SmartContract::drawsRightly, "brightness does not rise"),
        SHARES_ONE_PORT(SmartContract::drawsRightly, "With a second module"),
        SENDS_IN_OPEN(SmartContract::drawsRightly, "but it used [SerialDevice.write]"),
        REMEMBERS_BRIGHTNESS(SmartContract::survivesFaults, "After a brown-out, the brightness is not as it was"),
        TAKES_SILENCE_FOR_IDLE(SmartContract::survivesFaults, "unplugged, but the device is still online"),
        BLINKS_TO_SWITCH_ON(SmartContract::configuresInvisibly, "periodic refresh, a command switched the panel off"),
        CLEARS_UNDER_TEXT(SmartContract::configuresInvisibly, "a command changed the still text"),
        KEEPS_ITS_CHIPS(SmartContract::letsGoOfEverything, "still holds its chip"),
        NEVER_SWITCHES_OFF(SmartContract::letsGoOfEverything, "still lit");

        @SuppressWarnings("ImmutableEnumChecker") // The functions have no state.
        final Function<SmartContract, Stream<DynamicTest>> promise;

        final String complaint;

        Mistake(Function<SmartContract, Stream<DynamicTest>> promise, String complaint) {
            this.promise = promise;
            this.complaint = complaint;
        }
    }

    @ParameterizedTest
    @EnumSource
    void theContractNamesTheMistake(Mistake mistake) throws Throwable {
        SmartContract contract = new SerialModuleDriverTest() {
            @Override
            protected SmartDriver driver() {
                return new BrokenDriver(mistake);
            }
        };
        assertThat(Verdict.of(mistake.promise.apply(contract))).contains(mistake.complaint);
    }

    private static final class BrokenDriver implements SmartDriver {
        private static final Optional<SmartStatus> IDLE = Optional.of(new SmartStatus(false, 0));

        private final SmartDriver sound = new SerialModuleDriver();
        private final List<SmartChip> chips = new CopyOnWriteArrayList<>();
        private final Mistake mistake;
        private Object brightness = -1;

        BrokenDriver(Mistake mistake) {
            this.mistake = mistake;
        }

        @Override
        public List<SmartModel> models() {
            return sound.models();
        }

        @Override
        public SmartChip open(SmartModel model, Settings settings, SerialDevice port) {
            SmartChip own = sound.open(model, settings, port);
            if (mistake == Mistake.KEEPS_ITS_CHIPS || mistake == Mistake.SHARES_ONE_PORT) {
                chips.add(own);
            }
            if (mistake == Mistake.SENDS_IN_OPEN) {
                try {
                    own.clear();
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }
            return (SmartChip) Proxy.newProxyInstance(
                    getClass().getClassLoader(), new Class<?>[] {SmartChip.class}, (self, method, arguments) -> {
                        SmartChip chip = mistake == Mistake.SHARES_ONE_PORT ? chips.get(chips.size() - 1) : own;
                        try {
                            return call(chip, method, arguments);
                        } catch (InvocationTargetException e) {
                            throw Objects.requireNonNullElse(e.getCause(), e);
                        }
                    });
        }

        private @Nullable Object call(SmartChip chip, Method method, Object[] arguments)
                throws IOException, ReflectiveOperationException {
            switch (method.getName()) {
                case "query" -> {
                    Optional<SmartStatus> answer = chip.query((Duration) arguments[0]);
                    boolean guesses = mistake == Mistake.NEVER_WAITS
                            || (mistake == Mistake.TAKES_SILENCE_FOR_IDLE && answer.isEmpty());
                    return guesses ? IDLE : answer;
                }
                case "drawText" -> arguments[0] = beforeDrawing(chip, (SmartText) arguments[0]);
                case "clear" -> {
                    if (mistake == Mistake.CLEARS_ALL_FOR_AN_AREA) {
                        chip.clear();
                        return null;
                    }
                }
                case "stopBlinking" -> {
                    if (mistake == Mistake.NEVER_STOPS_BLINKING) {
                        return null;
                    }
                }
                case "fade" -> {
                    if (mistake == Mistake.IGNORES_BRIGHTNESS
                            || (mistake == Mistake.REMEMBERS_BRIGHTNESS && brightness.equals(arguments[1]))) {
                        return Duration.ZERO;
                    }
                    brightness = arguments[1];
                }
                case "setPowered" -> {
                    if (mistake == Mistake.BLINKS_TO_SWITCH_ON) {
                        chip.setPowered(false);
                        awaitIdle(chip);
                    } else if (mistake == Mistake.NEVER_SWITCHES_OFF) {
                        arguments[0] = true;
                    }
                }
                default -> {}
            }
            return method.invoke(chip, arguments);
        }

        private SmartText beforeDrawing(SmartChip chip, SmartText line) throws IOException {
            if (mistake == Mistake.CLEARS_UNDER_TEXT) {
                chip.clear(new Area(
                        line.x(),
                        line.y(),
                        line.font().widthOf(line.text()),
                        line.font().height()));
                awaitIdle(chip);
            }
            return new SmartText(
                    line.x() - (mistake == Mistake.OFF_BY_ONE_COLUMN ? 1 : 0),
                    line.y(),
                    line.font(),
                    mistake == Mistake.SENDS_ONLY_ASCII ? line.text().replaceAll("\\P{ASCII}", "?") : line.text());
        }

        private static void awaitIdle(SmartChip chip) throws IOException {
            boolean busy = true;
            while (busy) {
                busy = chip.query(Duration.ofSeconds(1)).orElseThrow().busy();
            }
        }
    }
}
