package org.panelwire.input.encoder.internal;

import java.util.Optional;
import java.util.function.IntConsumer;

/**
 * The Midas dial: three detents to a cycle. At a detent one contact differs from the other two, and it names the
 * position. Every other state is passed over, so bounce and half-turns count for nothing, without a timer.
 */
final class ThreePhase extends Decoder {
    private static final String POSITION = "position";
    private static final int NONE = -1;

    private final Optional<Integer> closedAtRest;

    ThreePhase(Optional<Integer> closedAtRest) {
        super("three-phase " + closedAtRest.orElse(0));
        this.closedAtRest = closedAtRest;
    }

    /** None closed lies between detents with one, and all closed between detents with two. */
    @Override
    int restKind(int state) {
        return closedAtRest.orElse(Integer.bitCount(state) <= 1 ? 1 : 2);
    }

    @Override
    void restAt(int state) {
        put(POSITION, position(state));
    }

    @Override
    void changed(int from, int to, IntConsumer detents) {
        int last = get(POSITION);
        int position = position(to);
        if (position != NONE && position != last) {
            put(POSITION, position);
            if (last != NONE) {
                detents.accept(position == (last + 1) % 3 ? 1 : -1);
            }
        }
    }

    private int position(int state) {
        int oddOneOut = rest() == 1 ? state : ~state & 0b111;
        return Integer.bitCount(oddOneOut) == 1 ? Integer.numberOfTrailingZeros(oddOneOut) : NONE;
    }
}
