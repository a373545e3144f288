package org.panelwire.common.metatype;

import java.io.InputStream;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.osgi.service.metatype.AttributeDefinition;
import org.osgi.service.metatype.ObjectClassDefinition;
import org.panelwire.api.driver.Setting;

/**
 * One configuration's settings.
 *
 * @param required the keys that must be given
 */
public record Form(String getID, String getName, String getDescription, List<Setting<?>> settings, Set<String> required)
        implements ObjectClassDefinition {
    @Override
    public AttributeDefinition[] getAttributeDefinitions(int filter) {
        return settings.stream()
                .filter(setting -> filter == ALL || (filter == REQUIRED) == required.contains(setting.key()))
                .map(Field::new)
                .toArray(AttributeDefinition[]::new);
    }

    @Override
    public @Nullable InputStream getIcon(int size) {
        return null;
    }
}
