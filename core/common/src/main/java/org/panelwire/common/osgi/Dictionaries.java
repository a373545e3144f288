package org.panelwire.common.osgi;

import java.util.Collections;
import java.util.Dictionary;
import java.util.HashMap;
import java.util.Hashtable;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Converts between maps and the dictionaries that OSGi R7 speaks. */
@SuppressWarnings("JdkObsolete")
public final class Dictionaries {
    private Dictionaries() {}

    public static Dictionary<String, Object> of(Map<String, ?> map) {
        return new Hashtable<>(map);
    }

    public static Map<String, Object> toMap(@Nullable Dictionary<String, ?> dictionary) {
        Map<String, Object> map = new HashMap<>();
        if (dictionary != null) {
            Collections.list(dictionary.keys()).forEach(key -> map.put(key, dictionary.get(key)));
        }
        return map;
    }
}
