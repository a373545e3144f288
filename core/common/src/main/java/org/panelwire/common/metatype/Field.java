package org.panelwire.common.metatype;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.service.metatype.AttributeDefinition;
import org.panelwire.api.driver.Setting;
import org.panelwire.api.driver.SettingException;

/** Always text, and empty at first: a form would save a default even for a model that lacks the setting. */
record Field(Setting<?> setting) implements AttributeDefinition {
    @Override
    public String getID() {
        return setting.key();
    }

    @Override
    public String getName() {
        return setting.key();
    }

    @Override
    public String getDescription() {
        return setting.description() + " Use " + setting.allowed() + "."
                + setting.defaultValue()
                        .map(value -> " The default is " + value + ".")
                        .orElse("");
    }

    @Override
    public int getCardinality() {
        return 0;
    }

    @Override
    public int getType() {
        return STRING;
    }

    @Override
    public String @Nullable [] getOptionValues() {
        return setting.choices().isEmpty()
                ? null
                : Stream.concat(Stream.of(""), setting.choices().stream()).toArray(String[]::new);
    }

    @Override
    public String @Nullable [] getOptionLabels() {
        return getOptionValues();
    }

    @Override
    public String validate(String value) {
        try {
            if (!value.isBlank()) {
                setting.parse(value);
            }
            return "";
        } catch (SettingException e) {
            return String.valueOf(e.getMessage());
        }
    }

    @Override
    public String @Nullable [] getDefaultValue() {
        return null;
    }
}
