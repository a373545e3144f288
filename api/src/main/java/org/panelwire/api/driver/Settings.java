package org.panelwire.api.driver;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** One device's settings, with keys in lower case and values unquoted. Immutable. */
public final class Settings {
    private final Map<String, String> values;

    /** Copies the values. Keys must be in lower case. */
    public Settings(Map<String, String> values) {
        this.values = Map.copyOf(values);
    }

    /**
     * Returns the value that the user gave, if any. The setting's default plays no part.
     *
     * @throws SettingException if the value is wrong
     */
    public <T> Optional<T> find(Setting<T> setting) {
        return Optional.ofNullable(values.get(setting.key())).map(setting::parse);
    }

    /**
     * Returns the value that the user gave, or else the setting's default.
     *
     * @throws SettingException if the value is wrong, or there is neither
     */
    public <T> T get(Setting<T> setting) {
        return find(setting)
                .or(setting::defaultValue)
                .orElseThrow(() ->
                        new SettingException("The setting " + setting.key() + " is missing. " + setting.description()));
    }

    /** Returns every key and value as text. */
    public Map<String, String> asMap() {
        return values;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Settings settings && values.equals(settings.values);
    }

    @Override
    public int hashCode() {
        return values.hashCode();
    }

    @Override
    public String toString() {
        return new TreeMap<>(values).toString();
    }
}
