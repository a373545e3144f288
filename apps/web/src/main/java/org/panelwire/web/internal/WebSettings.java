package org.panelwire.web.internal;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Constants;
import org.panelwire.api.driver.Setting;
import org.panelwire.common.settings.SettingsReader;
import org.panelwire.common.settings.Spelling;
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

    private static final Setting<String> TOKEN = Setting.text("token", "The secret that requests must carry.");
    private static final Setting<String> PATH = Setting.text("path", "Where the routes begin.");
    static final List<Setting<?>> ALL = List.of(TOKEN, PATH);

    private static final Logger LOG = LoggerFactory.getLogger(WebSettings.class);

    static WebSettings read(Map<String, Object> properties, Function<String, @Nullable String> framework) {
        SettingsReader reader = new SettingsReader(properties);
        String token = reader.read(TOKEN).orElse("");
        String server = framework.apply(SERVER);
        String usualPath = server == null ? "/panelwire" : "";
        String path = ("/" + reader.read(PATH).orElse(usualPath) + "/").replaceAll("/+", "/");
        if (!path.matches("/([\\w-]+/)*")) {
            reader.complain("The path may have letters, digits, - and _ between its slashes, so "
                    + Spelling.shorten(path) + " is not used.");
            path = usualPath + "/";
        }
        reader.problems().forEach(problem -> LOG.warn("{}", problem));
        return new WebSettings(
                token,
                path.substring(0, path.length() - 1),
                "loopback".equals(server),
                properties.containsKey(Constants.SERVICE_PID));
    }

    /** Leaves the token out. */
    @Override
    public String toString() {
        return PID + " at " + path + "/";
    }
}
