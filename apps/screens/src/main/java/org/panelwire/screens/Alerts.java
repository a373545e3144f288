package org.panelwire.screens;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Raises and dismisses alerts, as a service. All methods are thread-safe and return at once.
 *
 * <p>An alert covers every page and wakes a dimmed panel. It never covers a bundle that draws on the display directly.
 * A tap, a press or a turn on any panel that shows it dismisses it everywhere. It outlives the bundle that raised it.
 */
@ProviderType
public interface Alerts {
    /** The most alerts at one time. */
    int MAX_COUNT = 100;

    /**
     * Raises an alert, in place of any that has its ID.
     *
     * @throws IllegalStateException if the ID is new and there are {@link #MAX_COUNT} alerts
     */
    void raise(Alert alert);

    /** Ends an alert, and returns whether it was active. */
    boolean dismiss(String id);

    /** Returns the alerts that have neither expired nor been dismissed, the uppermost first. */
    List<Alert> active();
}
