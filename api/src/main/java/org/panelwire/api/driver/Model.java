package org.panelwire.api.driver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.osgi.annotation.versioning.ProviderType;
import org.panelwire.api.bus.BusKind;

/** A product that settings can name: plain, immutable data that outlives the driver that made it. */
@ProviderType
public abstract class Model {
    private final String name;
    private final Set<BusKind> buses;
    private final List<Integer> addresses;
    private final List<Setting<?>> settings;

    Model(Builder<?> builder) {
        if (builder.buses.isEmpty()) {
            throw new IllegalArgumentException("The model " + builder.name + " needs at least one bus.");
        }
        if (builder.buses.contains(BusKind.I2C) && builder.addresses.isEmpty()) {
            throw new IllegalArgumentException("The model " + builder.name + " has I2C, so it needs an address.");
        }
        name = builder.name;
        buses = Collections.unmodifiableSet(EnumSet.copyOf(builder.buses));
        addresses = builder.addresses;
        settings = List.copyOf(builder.settings);
    }

    /** Returns the value of the {@code model} setting. Users may write it in any letter case. */
    public final String name() {
        return name;
    }

    /** Returns the buses that the product has. Others are refused. */
    public final Set<BusKind> buses() {
        return buses;
    }

    /** Returns the 7-bit I2C addresses that the chip can have, the default first. */
    public final List<Integer> addresses() {
        return addresses;
    }

    /** Returns the settings that the model takes, besides those that the runtime knows. */
    public final List<Setting<?>> settings() {
        return settings;
    }

    @Override
    public final String toString() {
        return name;
    }

    /**
     * What the builders of all models share.
     *
     * @param <B> the builder's own type
     */
    @ProviderType
    public abstract static class Builder<B extends Builder<B>> {
        private final String name;
        private final List<Setting<?>> settings = new ArrayList<>();
        private List<BusKind> buses = List.of();
        private List<Integer> addresses = List.of();

        Builder(String name) {
            this.name = name;
        }

        abstract B self();

        /** Sets {@link Model#buses()}. */
        public final B buses(BusKind... kinds) {
            buses = List.of(kinds);
            return self();
        }

        /** Sets {@link Model#addresses()}. */
        public final B addresses(int... sevenBit) {
            addresses = Arrays.stream(sevenBit).boxed().toList();
            return self();
        }

        /** Adds to {@link Model#settings()}. */
        public final B settings(Setting<?>... declared) {
            settings.addAll(List.of(declared));
            return self();
        }
    }
}
