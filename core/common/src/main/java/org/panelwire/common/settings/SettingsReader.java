package org.panelwire.common.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.panelwire.api.driver.Setting;
import org.panelwire.api.driver.SettingException;

/** Reads one configuration. A wrong value or an unknown key is named, and the rest still holds. */
public final class SettingsReader {

    private final Map<String, String> unread = new TreeMap<>();
    private final List<String> known = new ArrayList<>();
    private final List<String> problems = new ArrayList<>();
    private final String origin;

    public SettingsReader(Map<String, ?> properties) {
        properties.forEach((key, value) -> unread.put(key.toLowerCase(Locale.ROOT), Configurations.text(value)));
        origin = Stream.of(Configurations.SOURCE_FILE, "felix.fileinstall.filename", "service.pid")
                .map(unread::get)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse("The settings");
        unread.keySet().removeIf(Configurations::isContainersOwn);
    }

    /** Returns the name of the file, or else of the configuration. */
    public String origin() {
        return origin;
    }

    /** Returns the setting's value, unless it is absent, empty or wrong. */
    public <T> Optional<T> read(Setting<T> setting) {
        known.add(setting.key());
        try {
            return Optional.ofNullable(unread.remove(setting.key()))
                    .filter(text -> !text.isBlank())
                    .map(setting::parse);
        } catch (SettingException e) {
            complain(String.valueOf(e.getMessage()));
            return Optional.empty();
        }
    }

    /** Returns the setting's value, or else its default, which it must have. */
    public <T> T get(Setting<T> setting) {
        return read(setting).or(setting::defaultValue).orElseThrow();
    }

    public List<String> readList(Setting<String> setting) {
        return read(setting).stream()
                .flatMap(Pattern.compile("[,\\s]+")::splitAsStream)
                .filter(word -> !word.isEmpty())
                .toList();
    }

    /** Returns the values of {@code STEM.1}, {@code STEM.2} and so on, in order. The dot may be left out. */
    public List<String> readNumbered(String stem) {
        known.add(stem + ".1");
        List<String> values = new ArrayList<>();
        for (int i = 1; i <= 99; i++) {
            Stream.of(stem + "." + i, stem + i)
                    .map(unread::remove)
                    .filter(Objects::nonNull)
                    .forEach(values::add);
        }
        return values;
    }

    public void complain(String sentence) {
        problems.add(origin + ": " + sentence);
    }

    /** Returns what was wrong, the keys that were not read included. */
    public List<String> problems() {
        unread.keySet().forEach(key -> complain(Spelling.unknownSetting(key, known)));
        unread.clear();
        return problems;
    }
}
