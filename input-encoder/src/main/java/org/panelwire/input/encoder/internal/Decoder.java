package org.panelwire.input.encoder.internal;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.IntConsumer;

/**
 * Finds detents in the states of a knob's contacts. A state has bit 0 set while A is closed, bit 1 for B and bit 2 for
 * C. Everything that a decoder remembers is in the notes, so that the next version of the driver can go on mid-turn.
 */
abstract class Decoder {
    private static final String STATE = "state";
    private static final String SINCE = "since";
    private static final String REST = "rest";
    private static final String TRUST = "trust";

    /** A hand passes between two detents much faster than this. */
    private static final long LEAST_REST = TimeUnit.SECONDS.toNanos(1);

    private static final long FIRST_TRUST = TimeUnit.SECONDS.toNanos(2);
    private static final long MOST_TRUST = TimeUnit.SECONDS.toNanos(60);

    private final String name;
    private Map<String, Long> notes = new HashMap<>();

    /** @param name tells this decoder's notes from those that another left */
    Decoder(String name) {
        this.name = name;
    }

    /** Returns a number that is the same for all states that could be detents of one part. */
    abstract int restKind(int state);

    /** Begins to count from a detent. */
    abstract void restAt(int state);

    /** Takes a change of state, and reports each detent that it completes. */
    abstract void changed(int from, int to, IntConsumer detents);

    /** Hears how long the contacts have been still, before any change. */
    void stood(long nanos, IntConsumer detents) {}

    /** Returns when {@link #stood} will have something to report. */
    Optional<Duration> settlesIn(long now) {
        return Optional.empty();
    }

    /** Goes on from the notes, or else takes the knob to be at a detent. */
    final void resume(Map<String, Long> kept, int state, long now) {
        notes = kept;
        if (!notes.containsKey(name)) {
            notes.clear();
            put(name, 1);
            put(STATE, state);
            put(SINCE, now);
            adoptRest(state, FIRST_TRUST);
        }
    }

    final void update(int state, long now, IntConsumer detents) {
        int former = get(STATE);
        long still = stillFor(now);
        stood(still, detents);
        if (state != former) {
            learnRest(former, still);
            put(STATE, state);
            put(SINCE, now);
            changed(former, state, detents);
        }
    }

    /** Returns the {@link #restKind} of this part's detents. */
    final int rest() {
        return get(REST);
    }

    final long stillFor(long now) {
        return now - notes.getOrDefault(SINCE, now);
    }

    final int get(String key) {
        return notes.getOrDefault(key, 0L).intValue();
    }

    final void put(String key, long value) {
        notes.put(key, value);
    }

    /** The knob may have been held between detents at the start. Where it spends more time lying still is right. */
    private void learnRest(int state, long still) {
        if (still < LEAST_REST) {
            return;
        }
        long trust = notes.getOrDefault(TRUST, 0L) + (restKind(state) == rest() ? still : -still);
        if (trust < 0) {
            adoptRest(state, Math.min(MOST_TRUST, still));
        } else {
            put(TRUST, Math.min(MOST_TRUST, trust));
        }
    }

    private void adoptRest(int state, long trust) {
        put(REST, restKind(state));
        put(TRUST, trust);
        restAt(state);
    }
}
