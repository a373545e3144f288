package org.panelwire.runtime.internal.plan;

import java.util.function.IntPredicate;

/**
 * Decides when a chip that has both windows and a mode for single rows should be in which. Changing costs commands, so
 * it waits until the other mode would have paid for them.
 */
final class RowMode {
    private final WindowPlanner planner;
    private final int changeCost;
    private final int ceiling;
    private final Windows windows = new Windows();
    private boolean on;
    private int missedSavings;

    /** @param wholeCost the cost of a whole picture, which a frame in this mode must stay below, changes included */
    RowMode(WindowPlanner planner, int changeCost, int wholeCost) {
        this.planner = planner;
        this.changeCost = changeCost;
        this.ceiling = wholeCost - 2 * changeCost;
    }

    void forget() {
        on = false;
        missedSavings = 0;
    }

    /** Returns whether this draft should go as the single rows in {@link #windows()}. */
    boolean suits(Draft draft, IntPredicate goesFirst) {
        int cost = draft.cost > ceiling ? Integer.MAX_VALUE : planner.plan(draft.changes, goesFirst, windows);
        if (cost > ceiling) {
            forget();
            return false;
        }
        missedSavings = Math.max(0, missedSavings + (on ? cost - draft.cost : draft.cost - cost));
        if (missedSavings > changeCost) {
            on = !on;
            missedSavings = 0;
        }
        return on;
    }

    Windows windows() {
        return windows;
    }
}
