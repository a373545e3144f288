package org.panelwire.runtime.internal.settings;

import java.util.Collection;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.panelwire.api.driver.Setting;
import org.panelwire.api.driver.SettingException;
import org.panelwire.api.driver.Settings;
import org.panelwire.common.settings.Configurations;
import org.panelwire.common.settings.Spelling;

/**
 * Settings from a file, a form or the command line, cleaned of quotes and comments but not yet checked.
 *
 * @param values the settings that have a value
 * @param problem why the source could not be read, or empty
 */
public record RawSettings(Settings values, String problem) {
    /** The configuration property that carries a sentence in place of an unreadable file's settings. */
    public static final String PROBLEM = ".problem";

    private static final Pattern QUOTED = Pattern.compile("[\"'“„‘](.*?)[\"'”“’]\\h*(#.*)?");
    private static final Pattern INVISIBLE = Pattern.compile("[\\uFEFF\\u200B-\\u200F\\u2060\\x1A]");

    /** Cleans a configuration's properties. An empty value, as forms send for a blank field, counts as none. */
    public static RawSettings of(Map<String, ?> properties) {
        Map<String, String> values = new HashMap<>();
        properties.forEach((name, given) -> {
            String key = key(name);
            String value = value(Configurations.text(given));
            if (!Configurations.isContainersOwn(key) && !value.isEmpty()) {
                values.put(key, value);
            }
        });
        return new RawSettings(new Settings(values), Objects.toString(properties.get(PROBLEM), ""));
    }

    /**
     * Returns the values, if there is no problem and every key is among the declared ones and has a right value.
     *
     * @throws SettingException otherwise
     */
    public Settings checked(Collection<Setting<?>> declared) {
        requireReadable();
        Map<String, Setting<?>> byKey = new HashMap<>();
        declared.forEach(setting -> byKey.put(setting.key(), setting));
        new TreeMap<>(values.asMap()).forEach((key, value) -> {
            Setting<?> setting = byKey.get(key);
            if (setting == null) {
                throw new SettingException(Spelling.unknownSetting(key, byKey.keySet()));
            }
            check(setting, value);
        });
        return values;
    }

    public void requireReadable() {
        if (!problem.isEmpty()) {
            throw new SettingException(problem);
        }
    }

    static String key(String name) {
        return value(name).toLowerCase(Locale.ROOT);
    }

    /** Returns a value without its quotes, its comment and the space around it. */
    public static String value(String text) {
        String value = trim(text);
        Matcher quoted = QUOTED.matcher(value);
        if (quoted.matches()) {
            return trim(quoted.group(1));
        }
        // A # in the middle of a path belongs to the path.
        return trim(value.replaceFirst("(^[^/#]*|\\h)#.*", "$1"));
    }

    static String trim(String text) {
        return INVISIBLE.matcher(text).replaceAll("").replaceAll("\\h", " ").strip();
    }

    private static void check(Setting<?> setting, String value) {
        try {
            setting.parse(value);
        } catch (SettingException e) {
            throw Spelling.nearest(value, setting.choices())
                    .map(nearest -> new SettingException(e.getMessage() + " Did you mean " + nearest + "?"))
                    .orElse(e);
        }
    }
}
