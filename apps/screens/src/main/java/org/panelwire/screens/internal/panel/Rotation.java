package org.panelwire.screens.internal.panel;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The pages of one panel, and whose turn it is. */
final class Rotation {
    private final Map<Object, Slot> slots = new HashMap<>();
    private final Slot status;
    private List<Slot> ordered = List.of();
    private @Nullable Slot current;

    Rotation(Slot status) {
        this.status = status;
    }

    /**
     * Follows the screens that target the panel.
     *
     * @param inUse whether a person is at the panel; if not, a new first page comes up at once
     */
    @SuppressWarnings("ReferenceEquality")
    void setOffers(Map<Object, Offer> offers, Function<Offer, Slot> newSlot, boolean inUse) {
        for (Object gone : Set.copyOf(slots.keySet())) {
            if (!offers.containsKey(gone)) {
                Objects.requireNonNull(slots.remove(gone)).close();
            }
        }
        offers.forEach((key, offer) -> {
            Slot slot = slots.computeIfAbsent(key, unused -> newSlot.apply(offer));
            if (slot.offer() != offer) { // an equal one says that a page from a file was edited
                slot.setOffer(offer);
            }
        });
        List<Slot> former = ordered;
        ordered = slots.values().stream()
                .sorted(Comparator.comparing(Slot::offer, Offer.ORDER))
                .toList();
        if (!inUse && !ordered.isEmpty() && !former.contains(ordered.get(0))) {
            current = ordered.get(0);
        }
    }

    /** Returns the pages that take turns. */
    List<Slot> usable(Options options) {
        List<Slot> usable = new ArrayList<>(ordered);
        usable.removeIf(slot -> !slot.isUsable());
        boolean wanted = options.status() == Options.StatusPage.ALWAYS
                || (options.status() == Options.StatusPage.AUTO && usable.isEmpty());
        if (wanted && status.isUsable()) {
            usable.add(status);
        }
        return usable;
    }

    /** Returns the page whose turn it is. One that has been set aside passes its turn to the next. */
    @Nullable
    Slot current(Options options) {
        List<Slot> usable = usable(options);
        if (!usable.contains(current)) {
            int place = current == null ? -1 : ordered.indexOf(current);
            current = usable.stream()
                    .filter(slot -> slot == status || ordered.indexOf(slot) > place)
                    .findFirst()
                    .orElse(usable.isEmpty() ? null : usable.get(0));
        }
        return current;
    }

    void turn(int by, Options options) {
        List<Slot> usable = usable(options);
        if (!usable.isEmpty()) {
            current = usable.get(Math.floorMod(usable.indexOf(current(options)) + by, usable.size()));
        }
    }

    void close() {
        status.close();
        slots.values().forEach(Slot::close);
    }
}
