package org.panelwire.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.panelwire.api.bus.BusKind;
import org.panelwire.api.driver.InputChip;
import org.panelwire.api.driver.InputDriver;
import org.panelwire.api.driver.InputLink;
import org.panelwire.api.driver.InputModel;
import org.panelwire.api.driver.InputSink;
import org.panelwire.api.driver.Settings;

/**
 * Each of these drivers has one mistake, which the contract must name. They are for a made-up I2C chip that is silent
 * until it is sent 01, and then answers with five bytes: touched, x, y, detents since the last read, and a key.
 */
class BrokenInputDriversTest {
    enum Mistake {
        NONE(
                contract -> Stream.of(
                                contract.reportsRightly(),
                                contract.survivesFaults(),
                                contract.configuresInvisibly(),
                                contract.letsGoOfEverything())
                        .flatMap(tests -> tests),
                "passed"),
        SWAPS_X_AND_Y(InputContract::reportsRightly, "a touch at (0.10, 0.30) came at (0.3"),
        NEVER_LIFTS(InputContract::reportsRightly, "the events were [], not [touch UP]"),
        TURNS_BACKWARDS(InputContract::reportsRightly, "the events were [turn -1], not [turn 1]"),
        INVERTS_THE_KEY(InputContract::reportsRightly, "While nobody used it, the events were [ok DOWN]"),
        SENDS_A_WRONG_COMMAND(InputContract::reportsRightly, "against the datasheet: There is no command 02."),
        REPORTS_IN_OPEN(InputContract::reportsRightly, "but it used [InputSink.touchRange]"),
        SWALLOWS_FAILURES(InputContract::survivesFaults, "unplugged, but the device stays online"),
        ENABLES_ONLY_AT_RESET(InputContract::survivesFaults, "After a brown-out, the events were []"),
        RESETS_IN_START(InputContract::configuresInvisibly, "reset the chip"),
        DROPS_FINGERS_IN_START(InputContract::configuresInvisibly, "with a finger down, the events were [touch CANCEL"),
        KEEPS_ITS_SINK(InputContract::letsGoOfEverything, "still holds its chip, link or sink");

        @SuppressWarnings("ImmutableEnumChecker") // The functions have no state.
        final Function<InputContract, Stream<DynamicTest>> promise;

        final String complaint;

        Mistake(Function<InputContract, Stream<DynamicTest>> promise, String complaint) {
            this.promise = promise;
            this.complaint = complaint;
        }
    }

    @ParameterizedTest
    @EnumSource
    void theContractNamesTheMistake(Mistake mistake) throws Throwable {
        InputContract contract = new InputContract() {
            @Override
            protected InputDriver driver() {
                return new BrokenDriver(mistake, new CopyOnWriteArrayList<>());
            }

            @Override
            protected EmulatedInput emulate(InputModel model, InputPins pins) {
                return new Pad(pins);
            }
        };
        assertThat(Verdict.of(mistake.promise.apply(contract))).contains(mistake.complaint);
    }

    private record BrokenDriver(Mistake mistake, List<InputSink> kept) implements InputDriver {
        @Override
        public List<InputModel> models() {
            return List.of(InputModel.named("pad")
                    .buses(BusKind.I2C)
                    .addresses(0x20)
                    .reports(InputModel.Report.values())
                    .resetPin()
                    .build());
        }

        @Override
        public InputChip open(InputModel model, Settings settings, InputLink link, InputSink sink) {
            switch (mistake) {
                case KEEPS_ITS_SINK -> kept.add(sink);
                case REPORTS_IN_OPEN -> sink.touchRange(100, 100);
                default -> {}
            }
            return new Chip(mistake, link, sink);
        }
    }

    private record Chip(Mistake mistake, InputLink link, InputSink sink) implements InputChip {
        @Override
        public void reset() throws IOException {
            link.pulseReset(Duration.ofMillis(1), () -> {});
            send(mistake == Mistake.SENDS_A_WRONG_COMMAND ? 2 : 1);
        }

        @Override
        public void start() throws IOException {
            switch (mistake) {
                case RESETS_IN_START -> reset();
                case DROPS_FINGERS_IN_START -> sink.touchesLost();
                default -> {}
            }
            sink.touchRange(100, 100);
            if (mistake != Mistake.ENABLES_ONLY_AT_RESET) {
                send(1);
            }
        }

        @Override
        public Optional<Duration> read() throws IOException {
            byte[] reply = new byte[5];
            try {
                link.i2c().writeThenRead(new byte[] {0}, reply);
            } catch (IOException e) {
                failed(e);
            }
            boolean swap = mistake == Mistake.SWAPS_X_AND_Y;
            if (reply[0] != 0) {
                sink.touches(List.of(new InputSink.Finger(0, reply[swap ? 2 : 1], reply[swap ? 1 : 2], 0, false)));
            } else if (mistake != Mistake.NEVER_LIFTS) {
                sink.touches(List.of());
            }
            sink.turn(mistake == Mistake.TURNS_BACKWARDS ? -reply[3] : reply[3]);
            sink.key("ok", (reply[4] != 0) != (mistake == Mistake.INVERTS_THE_KEY));
            return Optional.of(Duration.ofMillis(100));
        }

        private void send(int command) throws IOException {
            try {
                link.i2c().write(new byte[] {(byte) command}, 0, 1);
            } catch (IOException e) {
                failed(e);
            }
        }

        private void failed(IOException failure) throws IOException {
            if (mistake != Mistake.SWALLOWS_FAILURES) {
                throw failure;
            }
        }
    }

    private static final class Pad implements EmulatedInput {
        private final InputPins pins;
        private final byte[] state = new byte[5];
        private boolean enabled;

        Pad(InputPins pins) {
            this.pins = pins;
        }

        @Override
        public void reset() {
            enabled = false;
        }

        @Override
        public void write(byte[] bytes) {
            enabled |= bytes[0] == 1;
            if (bytes[0] > 1) {
                pins.violation(String.format("There is no command %02X.", bytes[0]));
            }
        }

        @Override
        public void read(byte[] reply) {
            if (enabled) {
                System.arraycopy(state, 0, reply, 0, state.length);
            }
            state[3] = 0;
        }

        @Override
        public void touch(double x, double y) {
            state[0] = 1;
            state[1] = (byte) (x * 100);
            state[2] = (byte) (y * 100);
        }

        @Override
        public void lift() {
            state[0] = 0;
        }

        @Override
        public void turn(boolean clockwise) {
            state[3] += (byte) (clockwise ? 1 : -1);
        }

        @Override
        public List<String> keys() {
            return List.of("ok");
        }

        @Override
        public void press(String key, boolean down) {
            state[4] = (byte) (down ? 1 : 0);
        }
    }
}
