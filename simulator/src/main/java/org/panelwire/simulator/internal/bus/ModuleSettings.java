package org.panelwire.simulator.internal.bus;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The device settings that describe hardware. It notes which ones were read, since only those make a module differ. */
public final class ModuleSettings {
    private final Map<String, String> values;
    private final Set<String> used = new HashSet<>();

    public ModuleSettings(Map<String, String> values) {
        this.values = Map.copyOf(values);
    }

    public int number(String key, int defaultValue, int min, int max) {
        String text = text(key, Integer.toString(defaultValue));
        long value = Long.MIN_VALUE;
        if (text.matches("[+-]?[0-9]{1,10}")) {
            value = Long.parseLong(text);
        } else if (text.matches("0x[0-9a-f]{1,8}")) {
            value = Long.decode(text);
        }
        if (value < min || value > max) {
            throw refusal(key, "a number from " + min + " to " + max);
        }
        return (int) value;
    }

    /** Returns one of the choices, of which the first is the default. */
    public String choice(String key, String... choices) {
        String text = text(key, choices[0]);
        if (!List.of(choices).contains(text)) {
            throw refusal(key, "one of " + String.join(", ", choices));
        }
        return text;
    }

    public boolean flag(String key) {
        return switch (text(key, "false")) {
            case "true", "yes", "on", "1" -> true;
            case "false", "no", "off", "0" -> false;
            default -> throw refusal(key, "true or false");
        };
    }

    /** Returns the value as it was given, or an empty one. */
    public String verbatim(String key) {
        used.add(key);
        return values.getOrDefault(key, "");
    }

    /** Returns whether other settings describe the same hardware. */
    public boolean agreeWith(Map<String, String> others) {
        return used.stream().allMatch(key -> Objects.equals(values.get(key), others.get(key)));
    }

    private String text(String key, String defaultValue) {
        used.add(key);
        return values.getOrDefault(key, defaultValue).strip().toLowerCase(Locale.ROOT);
    }

    private IllegalArgumentException refusal(String key, String allowed) {
        return new IllegalArgumentException(
                "The setting " + key + " is \"" + values.get(key) + "\", but must be " + allowed + ".");
    }
}
