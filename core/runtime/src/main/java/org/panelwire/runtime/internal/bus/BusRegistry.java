package org.panelwire.runtime.internal.bus;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.panelwire.api.Reason;
import org.panelwire.api.bus.Bus;
import org.panelwire.api.bus.BusException;
import org.panelwire.api.bus.GpioChip;
import org.panelwire.api.bus.GpioLine;
import org.panelwire.api.bus.ParallelBus;
import org.panelwire.api.bus.Pin;
import org.panelwire.runtime.internal.settings.BusName;

/** The bus services that exist now. Thread-safe. */
public final class BusRegistry {
    private static final int MAX_LISTED = 24;
    private static final String DOCTOR = " \"panelwire doctor\" says how to enable one.";

    private final List<Bus> buses = new CopyOnWriteArrayList<>();

    /** Adds a bus. A preferred one, such as the simulator's, hides others of its name. */
    public synchronized void add(Bus bus, boolean preferred) {
        buses.add(preferred ? 0 : buses.size(), bus);
    }

    public synchronized void remove(Bus bus) {
        buses.remove(bus);
    }

    boolean contains(Bus bus) {
        return buses.contains(bus);
    }

    /** Finds a bus by its name, or by any path that leads to its node. */
    public <T extends Bus> Optional<T> find(Class<T> type, String name) {
        Optional<Path> node = name.startsWith("/") ? Optional.of(BusName.nodeAt(Path.of(name))) : Optional.empty();
        return all(type)
                .filter(bus -> bus.name().equalsIgnoreCase(name)
                        || (node.isPresent() && node.equals(bus.node().map(BusName::nodeAt))))
                .findFirst();
    }

    /** Returns the bus's own name for a name or path that settings give, or that itself if there is no such bus. */
    public String nameOf(String given) {
        return find(Bus.class, given).map(Bus::name).orElse(given);
    }

    /** Like {@link #find}, but a miss is a sentence that lists what there is. */
    public <T extends Bus> T require(Class<T> type, String name) throws BusException {
        return find(type, name).orElseThrow(() -> new BusException(Reason.NO_BUS, whyMissing(type, name)));
    }

    private String whyMissing(Class<? extends Bus> type, String name) {
        if (type == ParallelBus.class) {
            return "The " + name + " bus needs the bundle panelwire-transport-gpio.";
        }
        boolean hasLines = all(GpioChip.class).findAny().isPresent();
        String others = names(all(Bus.class)
                .filter(other -> !(other instanceof GpioChip) && (hasLines || !(other instanceof ParallelBus))));
        return "There is no bus " + name + ". "
                + (others.isEmpty() ? "No bus was found at all." : "The buses are: " + others + ".") + DOCTOR;
    }

    GpioLine line(String key, Pin pin) throws BusException {
        boolean numbered = pin.offset().isPresent();
        List<GpioChip> chips = all(GpioChip.class)
                .filter(chip -> pin.chip().isEmpty()
                        ? !numbered || chip.isMain()
                        : chip.name().equalsIgnoreCase(pin.chip()))
                .sorted(Comparator.comparing(chip -> !chip.isMain()))
                .toList();
        String setting = key + "=" + pin;
        if (chips.isEmpty()) {
            String others = names(all(GpioChip.class));
            throw new BusException(
                    Reason.NO_BUS,
                    setting + " needs a GPIO chip that is not there. "
                            + (others.isEmpty() ? "None was found at all." : "The chips are: " + others + ".")
                            + DOCTOR);
        }
        for (GpioChip chip : chips) {
            List<String> names = chip.lineNames();
            OptionalInt offset = numbered
                    ? pin.offset()
                    : IntStream.range(0, names.size())
                            .filter(i -> names.get(i).equalsIgnoreCase(pin.line()))
                            .findFirst();
            if (offset.isPresent() && offset.getAsInt() < names.size()) {
                return new GpioLine(chip, offset.getAsInt());
            }
        }
        throw new BusException(
                Reason.NO_BUS,
                setting + " names no line of " + names(chips.stream()) + ". Use a line's name, or a number below "
                        + chips.get(0).lineNames().size() + ".");
    }

    private <T extends Bus> Stream<T> all(Class<T> type) {
        return buses.stream().filter(type::isInstance).map(type::cast);
    }

    private static String names(Stream<? extends Bus> buses) {
        List<String> names = buses.map(Bus::name).distinct().sorted().toList();
        return String.join(", ", names.subList(0, Math.min(MAX_LISTED, names.size())))
                + (names.size() > MAX_LISTED ? " and " + (names.size() - MAX_LISTED) + " more" : "");
    }
}
