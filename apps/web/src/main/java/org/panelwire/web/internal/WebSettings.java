package org.panelwire.web.internal;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Constants;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The settings of the PID {@value #PID}.
 *
 * @param token what requests must carry, or empty
 * @param path where the routes begin, with no slash at the end
 * @param loopback whether this is the distribution's own server, and only this machine can reach it
 * @param configured whether there is a configuration
 */
record WebSettings(String token, String path, boolean loopback, boolean configured) {
    static final String PID = "panelwire.web";

    /** The framework property that the launcher sets to {@code loopback} or {@code network}. */
    private static final String SERVER = "panelwire.web.server";

    private static final Pattern KNOWN =
            Pattern.compile("(?i)token|path|(\\.|service\\.|component\\.|felix\\.|osgi\\.).*");
    private static final Logger LOG = LoggerFactory.getLogger(WebSettings.class);

    static WebSettings read(Map<String, Object> properties, Function<String, @Nullable String> framework) {
        Map<String, Object> values = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        values.putAll(properties);
        values.keySet().stream()
                .filter(key -> !KNOWN.matcher(key).matches())
                .forEach(key -> LOG.warn("{} has no setting {}. It has token and path.", PID, key));
        String server = framework.apply(SERVER);
        String usualPath = server == null ? "/panelwire" : "";
        String path = ("/" + values.getOrDefault("path", usualPath).toString().strip() + "/").replaceAll("/+", "/");
        if (!path.matches("/([\\w-]+/)*")) {
            LOG.warn(
                    "The path in {} may have letters, digits, - and _ between its slashes, so {} is not used.",
                    PID,
                    path);
            path = usualPath + "/";
        }
        return new WebSettings(
                values.getOrDefault("token", "").toString().strip(),
                path.substring(0, path.length() - 1),
                "loopback".equals(server),
                values.containsKey(Constants.SERVICE_PID));
    }

    /** Leaves the token out. */
    @Override
    public String toString() {
        return PID + " at " + path + "/";
    }
}
