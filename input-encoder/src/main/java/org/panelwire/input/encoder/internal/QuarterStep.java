package org.panelwire.input.encoder.internal;

import java.time.Duration;
import java.util.Optional;
import java.util.function.IntConsumer;

/**
 * Encoders whose every state is a detent, so that only time tells bounce from a click back. A step counts once the
 * contacts have settled, or the knob has moved on to the next: speed alone never swallows one.
 */
final class QuarterStep extends Decoder {
    private static final String PENDING = "pending";

    private final long settleNanos;

    QuarterStep(Duration settle) {
        super("two-phase 1");
        settleNanos = settle.toNanos();
    }

    @Override
    int restKind(int state) {
        return 0;
    }

    @Override
    void restAt(int state) {
        put(PENDING, 0);
    }

    @Override
    void stood(long nanos, IntConsumer detents) {
        int pending = get(PENDING);
        if (pending != 0 && nanos >= settleNanos) {
            put(PENDING, 0);
            detents.accept(pending);
        }
    }

    @Override
    Optional<Duration> settlesIn(long now) {
        return get(PENDING) == 0 ? Optional.empty() : Optional.of(Duration.ofNanos(settleNanos - stillFor(now)));
    }

    @Override
    void changed(int from, int to, IntConsumer detents) {
        int direction = TwoPhase.direction(from, to);
        if (direction != 0 && direction == get(PENDING)) {
            detents.accept(direction);
        } else {
            put(PENDING, get(PENDING) + direction);
        }
    }
}
