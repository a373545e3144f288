package org.panelwire.simulator.internal;

import java.util.List;
import java.util.NoSuchElementException;
import java.util.concurrent.CopyOnWriteArrayList;
import org.panelwire.api.bus.Bus;
import org.panelwire.simulator.internal.bus.BusObserver;

/** Keeps the buses that are present, for callers who have no service registry. */
public final class BusDirectory implements BusObserver {
    private final List<Bus> buses = new CopyOnWriteArrayList<>();

    @Override
    public void added(Class<? extends Bus> type, Bus bus) {
        buses.add(bus);
    }

    @Override
    public void removed(Bus bus) {
        buses.remove(bus);
    }

    public List<Bus> all() {
        return List.copyOf(buses);
    }

    public <T extends Bus> T get(Class<T> type, String name) {
        return buses.stream()
                .filter(bus -> type.isInstance(bus) && bus.name().equals(name))
                .map(type::cast)
                .findFirst()
                .orElseThrow(() -> new NoSuchElementException(name + " is not among " + buses + "."));
    }
}
