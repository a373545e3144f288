package org.panelwire.input.encoder.internal;

import java.util.function.IntConsumer;

/** Full-step and half-step encoders. A detent counts when a rest state is reached by a whole path from the last. */
final class TwoPhase extends Decoder {
    private static final String PATH = "path";

    private final int changesPerDetent;

    TwoPhase(int changesPerDetent) {
        super("two-phase " + changesPerDetent);
        this.changesPerDetent = changesPerDetent;
    }

    /** Returns 1 for a change in which A leads, -1 for one in which B does, and 0 if both contacts changed. */
    static int direction(int from, int to) {
        int ahead = (phase(to) - phase(from)) & 3;
        return ahead == 2 ? 0 : 2 - ahead;
    }

    /** Numbers the states in their order: none, A, both, B. */
    private static int phase(int state) {
        return state ^ (state >> 1);
    }

    @Override
    int restKind(int state) {
        return phase(state) % changesPerDetent;
    }

    @Override
    void restAt(int state) {
        put(PATH, 0);
    }

    @Override
    void changed(int from, int to, IntConsumer detents) {
        int direction = direction(from, to);
        int path = direction == 0 ? 0 : get(PATH) + direction;
        boolean atRest = restKind(to) == rest();
        put(PATH, atRest ? 0 : path);
        if (atRest && Math.abs(path) >= changesPerDetent) {
            detents.accept(Integer.signum(path));
        }
    }
}
