package org.panelwire.api.driver;

import java.util.Comparator;
import java.util.List;
import org.panelwire.api.bus.BusKind;
import org.panelwire.api.display.SmartFont;

/** A module on a serial port that a {@link SmartDriver} serves. */
public final class SmartModel extends DisplayModel {
    private final int baud;
    private final List<SmartFont> fonts;
    private final int maxTextBytes;
    private final int slots;
    private final int pictures;

    private SmartModel(Builder builder) {
        super(builder);
        if (builder.baud < 1) {
            throw new IllegalArgumentException("The model " + name() + " needs a baud rate.");
        }
        if (builder.fonts.stream().allMatch(SmartFont::proportional)) {
            throw new IllegalArgumentException("The model " + name() + " needs a font of fixed width.");
        }
        baud = builder.baud;
        fonts = builder.fonts.stream()
                .sorted(Comparator.comparingInt(SmartFont::number))
                .toList();
        maxTextBytes = builder.maxTextBytes;
        slots = builder.slots;
        pictures = builder.pictures;
    }

    /** Begins a model. It needs a size, a baud rate and fonts. */
    public static Builder named(String name) {
        return new Builder(name).buses(BusKind.UART);
    }

    /** Returns the speed of the port. */
    public int baud() {
        return baud;
    }

    /** Returns the fonts, in the order of their numbers. */
    public List<SmartFont> fonts() {
        return fonts;
    }

    /** Returns the longest text that every command takes, in bytes; 255 by default. */
    public int maxTextBytes() {
        return maxTextBytes;
    }

    /** Returns how many texts can move or blink at once; none by default. */
    public int slots() {
        return slots;
    }

    /** Returns how many pictures the module can store; none by default. */
    public int pictures() {
        return pictures;
    }

    /** Builds a {@link SmartModel}. Not thread-safe. */
    public static final class Builder extends DisplayModel.Builder<Builder> {
        private int baud;
        private List<SmartFont> fonts = List.of();
        private int maxTextBytes = 255;
        private int slots;
        private int pictures;

        private Builder(String name) {
            super(name);
        }

        @Override
        Builder self() {
            return this;
        }

        /** Sets {@link SmartModel#baud()}. */
        public Builder baud(int baud) {
            this.baud = baud;
            return this;
        }

        /** Sets {@link SmartModel#fonts()}. */
        public Builder fonts(List<SmartFont> fonts) {
            this.fonts = List.copyOf(fonts);
            return this;
        }

        /** Sets {@link SmartModel#maxTextBytes()}. */
        public Builder maxTextBytes(int bytes) {
            maxTextBytes = bytes;
            return this;
        }

        /** Sets {@link SmartModel#slots()}. */
        public Builder slots(int slots) {
            this.slots = slots;
            return this;
        }

        /** Sets {@link SmartModel#pictures()}. */
        public Builder pictures(int pictures) {
            this.pictures = pictures;
            return this;
        }

        /**
         * Returns the model.
         *
         * @throws IllegalArgumentException if something that it needs is missing
         */
        public SmartModel build() {
            return new SmartModel(this);
        }
    }
}
