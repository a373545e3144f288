package org.panelwire.input.encoder.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Each decoder against a model of a hand and of bouncing contacts. Letters are closed contacts. */
class DecoderTest {
    private static final long MILLI = 1_000_000;
    private static final int DETENTS_A_TURN = 30;

    enum Part {
        OVERLAP("a ab b bc c ca", 2),
        GAP("a - b - c -", 2),
        DETENTS_ON_THE_OVERLAPS("ab b bc c ca a", 2),
        INVERTED_GAP("bc abc ca abc ab abc", 2),
        FULL_RESTING_OPEN("- a ab b", 4),
        FULL_RESTING_CLOSED("ab b - a", 4),
        HALF("- a ab b", 2),
        HALF_RESTING_ON_ONE_CONTACT("a ab b -", 2),
        QUARTER("- a ab b", 1);

        final String cycle;
        final int changesPerDetent;

        Part(String cycle, int changesPerDetent) {
            this.cycle = cycle;
            this.changesPerDetent = changesPerDetent;
        }

        Decoder decoder() {
            if (cycle.contains("c")) {
                return new ThreePhase(Optional.empty());
            }
            return changesPerDetent == 1 ? new QuarterStep(Duration.ofMillis(2)) : new TwoPhase(changesPerDetent);
        }
    }

    @Property(tries = 2, seed = "1", shrinking = ShrinkingMode.OFF)
    void tenThousandDetentsOfEveryPartAreCountedExactly(@ForAll long seed) {
        for (Part part : Part.values()) {
            Knob knob = new Knob(part, 0, seed);
            Random random = knob.random;
            List<Integer> turned = new ArrayList<>();
            int direction = 1;
            knob.lieStill(5_000);
            while (turned.size() < 10_000) {
                direction = random.nextInt(5) == 0 ? -direction : direction;
                knob.turnsASecond = random.nextBoolean() ? 5 : random.nextDouble(0.2, 5);
                if (random.nextInt(5) == 0) {
                    int changes = random.nextInt(part.changesPerDetent);
                    knob.move(direction * changes);
                    knob.lieStill(random.nextInt(50) == 0 ? 1_500 : 0);
                    knob.move(-direction * changes);
                } else {
                    knob.move(direction * part.changesPerDetent);
                    turned.add(direction);
                }
                knob.lieStill(random.nextInt(20) == 0 ? 3_000 : 0);
            }
            knob.lieStill(10);

            assertThat(knob.reported).as(part.name()).isEqualTo(turned);
        }
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "QUARTER")
    void aKnobThatWasBetweenDetentsAtTheStartIsExactOnceItHasRested(Part part) {
        Knob knob = new Knob(part, 1, 1);
        knob.move(-1);
        knob.lieStill(3_000);

        for (int direction : new int[] {-1, 1, 1, -1}) {
            knob.move(direction);
            knob.move(-direction);
            knob.move(direction * part.changesPerDetent);
        }

        assertThat(knob.reported).containsExactly(-1, 1, 1, -1);
    }

    @Test
    void aQuarterStepKnobLosesNothingWhenItIsTurnedFasterThanItSettles() {
        Knob knob = new Knob(Part.QUARTER, 0, 1);
        knob.turnsASecond = 50;

        knob.move(100);
        knob.lieStill(2);

        assertThat(knob.reported).hasSize(100).containsOnly(1);
    }

    @ParameterizedTest
    @CsvSource({"0 1 2 0 1 3 2 0, 1", "0 3 2 0, 0", "0 1 3 0, 0"})
    void anImpossibleJumpAbandonsItsDetent(String states, int detents) {
        assertThat(count(new TwoPhase(4), states)).isEqualTo(detents);
    }

    @ParameterizedTest
    @CsvSource({"1 0 1 0 1, 0", "3 2 3 1, -1", "3 2 6 4, 1"})
    void theDialCanBeToldThatOneContactIsClosedAtRest(String states, int detents) {
        assertThat(count(new ThreePhase(Optional.of(1)), states)).isEqualTo(detents);
    }

    private static int count(Decoder decoder, String states) {
        List<Integer> all = Stream.of(states.split(" ")).map(Integer::valueOf).toList();
        AtomicInteger sum = new AtomicInteger();
        decoder.resume(new HashMap<>(), all.get(0), 0);
        all.forEach(state -> decoder.update(state, 0, sum::addAndGet));
        return sum.get();
    }

    /** Its decoder is replaced at random edges, as in a driver swap. */
    private static final class Knob {
        final List<Integer> reported = new ArrayList<>();
        final Random random;
        double turnsASecond = 5;
        private final Part part;
        private final List<String> cycle;
        private final Map<String, Long> notes = new HashMap<>();
        private Decoder decoder;
        private int position;
        private int state;
        private long now;

        Knob(Part part, int position, long seed) {
            this.part = part;
            this.position = position;
            random = new Random(seed);
            cycle = List.of(part.cycle.split(" "));
            state = closed();
            decoder = part.decoder();
            decoder.resume(notes, state, now);
        }

        /** A contact bounces up to five times, for up to a third of the time until the next change. */
        void move(int changes) {
            long each = (long) (1e9 / (turnsASecond * DETENTS_A_TURN * part.changesPerDetent));
            for (int i = 0; i < Math.abs(changes); i++) {
                long end = now + each;
                int from = state;
                position += Integer.signum(changes);
                edge(closed());
                for (int flips = 2 * random.nextInt(6); flips > 0; flips--) {
                    now += random.nextLong(Math.min(MILLI, each / 30));
                    edge(flips % 2 == 0 ? from : closed());
                }
                now = end;
            }
        }

        void lieStill(long millis) {
            long end = now + millis * MILLI;
            decoder.settlesIn(now)
                    .map(wait -> now + wait.toNanos())
                    .filter(due -> due <= end)
                    .ifPresent(due -> decoder.update(state, due, reported::add));
            now = end;
        }

        private void edge(int next) {
            if (random.nextInt(100) == 0) {
                decoder = part.decoder();
                decoder.resume(notes, state, now);
            }
            state = next;
            decoder.update(state, now, reported::add);
        }

        private int closed() {
            return cycle.get(Math.floorMod(position, cycle.size()))
                    .chars()
                    .map(letter -> letter == '-' ? 0 : 1 << (letter - 'a'))
                    .sum();
        }
    }
}
