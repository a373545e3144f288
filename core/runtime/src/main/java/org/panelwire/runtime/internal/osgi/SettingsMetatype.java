package org.panelwire.runtime.internal.osgi;

import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.service.metatype.AttributeDefinition;
import org.osgi.service.metatype.MetaTypeProvider;
import org.osgi.service.metatype.ObjectClassDefinition;
import org.panelwire.api.driver.Model;
import org.panelwire.api.driver.Setting;
import org.panelwire.api.driver.SettingException;
import org.panelwire.runtime.internal.device.DeviceManager;
import org.panelwire.runtime.internal.device.Offer;
import org.panelwire.runtime.internal.discovery.Discovery;
import org.panelwire.runtime.internal.settings.CommonSettings;

/** Describes the settings to forms, from their declarations and the drivers that are installed now. */
final class SettingsMetatype implements MetaTypeProvider {
    private final DeviceManager devices;

    private SettingsMetatype(DeviceManager devices) {
        this.devices = devices;
    }

    static Object create(DeviceManager devices) {
        return new SettingsMetatype(devices);
    }

    @Override
    public ObjectClassDefinition getObjectClassDefinition(String id, @Nullable String locale) {
        if (id.equals(Discovery.PID)) {
            return new Form(id, "Panelwire", "Discovery of devices.", Discovery.SETTINGS);
        }
        List<Model> models = devices.drivers().all().stream().map(Offer::model).toList();
        Map<String, Setting<?>> byKey = new LinkedHashMap<>();
        CommonSettings.ALL.forEach(setting -> byKey.put(setting.key(), setting));
        models.forEach(model -> devices.settingsOf(model)
                .forEach(setting -> byKey.merge(setting.key(), setting, SettingsMetatype::common)));
        byKey.put(
                CommonSettings.MODEL.key(),
                Setting.choice(
                        CommonSettings.MODEL.key(),
                        models.stream().map(Model::name).distinct().sorted().toList(),
                        CommonSettings.MODEL.description()));
        return new Form(id, "Panelwire device", "One panel, touch screen or knob.", List.copyOf(byKey.values()));
    }

    @Override
    public String @Nullable [] getLocales() {
        return null;
    }

    /** Where two models disagree about a key, the form takes any text, and the device's own model judges it. */
    private static Setting<?> common(Setting<?> one, Setting<?> other) {
        return one.allowed().equals(other.allowed()) ? one : Setting.text(one.key(), one.description());
    }

    private record Form(String getID, String getName, String getDescription, List<Setting<?>> settings)
            implements ObjectClassDefinition {
        @Override
        public AttributeDefinition[] getAttributeDefinitions(int filter) {
            return settings.stream()
                    .filter(setting -> filter == ALL
                            || (filter == REQUIRED) == setting.key().equals(CommonSettings.MODEL.key()))
                    .map(Field::new)
                    .toArray(AttributeDefinition[]::new);
        }

        @Override
        public @Nullable InputStream getIcon(int size) {
            return null;
        }
    }

    /** Always text, and empty at first: a form would save a default even for a model that lacks the setting. */
    private record Field(Setting<?> setting) implements AttributeDefinition {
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
}
