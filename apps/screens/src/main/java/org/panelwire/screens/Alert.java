package org.panelwire.screens;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** A message that interrupts the pages. Immutable. */
public final class Alert {
    private static final Pattern ID = Pattern.compile("[A-Za-z0-9._-]{1,100}");

    private final String id;
    private final String text;
    private final int priority;
    private final Duration duration;
    private final Set<String> displays;

    private Alert(String id, String text, int priority, Duration duration, Set<String> displays) {
        this.id = id;
        this.text = text;
        this.priority = priority;
        this.duration = duration;
        this.displays = displays;
    }

    /**
     * Returns an alert of priority 0, for every panel, that stays until it is dismissed.
     *
     * @throws IllegalArgumentException unless the ID has 1 to 100 ASCII letters, digits and {@code . _ -}, and the text
     *     has 1 to {@link Values#MAX_LENGTH} characters and is not blank
     */
    public static Alert of(String id, String text) {
        if (!ID.matcher(id).matches()) {
            throw new IllegalArgumentException(
                    "An alert's ID has 1 to 100 letters, digits, dots, hyphens and underscores.");
        }
        if (text.isBlank() || text.length() > Values.MAX_LENGTH) {
            throw new IllegalArgumentException(
                    "An alert needs a text, of at most " + Values.MAX_LENGTH + " characters.");
        }
        return new Alert(id, text, 0, Duration.ZERO, Set.of());
    }

    /** Returns this alert with another priority. Higher covers lower, and among equals the newest is shown. */
    public Alert withPriority(int priority) {
        return new Alert(id, text, priority, duration, displays);
    }

    /**
     * Returns this alert, expiring that long after it is raised. Zero means never.
     *
     * @throws IllegalArgumentException if the time is negative
     */
    public Alert withDuration(Duration duration) {
        if (duration.isNegative()) {
            throw new IllegalArgumentException("An alert cannot last for a negative time.");
        }
        return new Alert(id, text, priority, duration, displays);
    }

    /** Returns this alert for the panels with these IDs only. None means all. */
    public Alert withDisplays(String... displayIds) {
        return new Alert(id, text, priority, duration, Set.copyOf(List.of(displayIds)));
    }

    /** Returns the name by which it is replaced and dismissed. */
    public String id() {
        return id;
    }

    /** Returns the message. Placeholders in it are not replaced. */
    public String text() {
        return text;
    }

    /** Returns the priority among alerts. */
    public int priority() {
        return priority;
    }

    /** Returns how long it lasts, or zero if it stays until it is dismissed. */
    public Duration duration() {
        return duration;
    }

    /** Returns the IDs of its panels, or none if it is for all. */
    public Set<String> displays() {
        return displays;
    }

    @Override
    public String toString() {
        return "Alert " + id;
    }
}
