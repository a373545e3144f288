package org.panelwire.simulator.internal.bus;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.panelwire.api.driver.Setting;

/** The device settings that describe hardware. It notes which ones were read, since only those make a module differ. */
public final class ModuleSettings {
    private final Map<String, String> values;
    private final Set<String> used = new HashSet<>();

    public ModuleSettings(Map<String, String> values) {
        this.values = Map.copyOf(values);
    }

    public int number(String key, int defaultValue, int min, int max) {
        return read(Setting.number(key, min, max, ""), defaultValue);
    }

    /** Returns one of the choices, of which the first is the default. */
    public String choice(String key, String... choices) {
        return read(Setting.choice(key, List.of(choices), ""), choices[0]);
    }

    public boolean flag(String key) {
        return read(Setting.flag(key, ""), false);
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

    /** Takes a value in every spelling that the runtime does. */
    private <T> T read(Setting<T> setting, T defaultValue) {
        used.add(setting.key());
        String text = values.get(setting.key());
        return text == null ? defaultValue : setting.parse(text);
    }
}
