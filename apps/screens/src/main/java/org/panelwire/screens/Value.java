package org.panelwire.screens;

import java.time.Instant;

/**
 * A reading, as it was when it was asked for.
 *
 * @param text what pages show
 * @param time when it was last set, by the wall clock
 * @param stale whether it has outlived the time for which it was fresh, or its source has gone
 */
public record Value(String text, Instant time, boolean stale) {}
