package org.panelwire.common.metatype;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.osgi.service.metatype.MetaTypeProvider;
import org.osgi.service.metatype.ObjectClassDefinition;

/** Offers forms by their PIDs. Each is made when it is asked for, as it may depend on the installed drivers. */
public record Forms(Function<String, Form> byPid) implements MetaTypeProvider {
    @Override
    public ObjectClassDefinition getObjectClassDefinition(String pid, @Nullable String locale) {
        return byPid.apply(pid);
    }

    @Override
    public String @Nullable [] getLocales() {
        return null;
    }
}
