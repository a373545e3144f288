package org.panelwire.api.display;

import java.time.Duration;
import org.osgi.annotation.versioning.ProviderType;

/** An animation that a chip runs by itself: a {@link Scroll} or a {@link Fade}. Later releases may add more. */
@ProviderType
public interface Effect {
    /** The kinds of effect. */
    enum Kind {
        SCROLL,
        FADE
    }

    /** Returns which kind this is. */
    Kind kind();

    /**
     * Moves part of the picture for ever. What leaves one edge returns at the other.
     *
     * @param area the part that moves. Chips limit it: the SSD130x, to whole bands of 8 of its own rows.
     * @param right pixels to the right at each step; negative for left
     * @param down pixels down at each step; negative for up
     * @param stepTime time between steps; the chip takes the nearest that it has
     */
    record Scroll(Area area, int right, int down, Duration stepTime) implements Effect {
        /** Refuses a scroll that does not move. */
        public Scroll {
            if (right == 0 && down == 0) {
                throw new IllegalArgumentException("A scroll must move, but right and down are both 0.");
            }
            requirePositive(stepTime);
        }

        @Override
        public Kind kind() {
            return Kind.SCROLL;
        }
    }

    /**
     * Dims the panel step by step until it is dark.
     *
     * @param repeat whether it then brightens again, and so blinks for ever
     * @param stepTime time between steps; the chip takes the nearest that it has
     */
    record Fade(boolean repeat, Duration stepTime) implements Effect {
        /** Refuses a step that takes no time. */
        public Fade {
            requirePositive(stepTime);
        }

        @Override
        public Kind kind() {
            return Kind.FADE;
        }
    }

    private static void requirePositive(Duration stepTime) {
        if (stepTime.isNegative() || stepTime.isZero()) {
            throw new IllegalArgumentException("The step time must be positive, but is " + stepTime + ".");
        }
    }
}
