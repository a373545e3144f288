package org.panelwire.screens.internal;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.panelwire.api.driver.Setting;
import org.panelwire.screens.internal.panel.Options;

/** The {@code panelwire.screens} configuration. */
record ScreensSettings(Options options, Duration freshFor, List<String> topics) {
    static final String PID = "panelwire.screens";
    static final int MAX_SECONDS = 31_536_000;

    private static final Setting<String> STATUS = Setting.choice(
            "status",
            List.of("auto", "always", "off", "on", "true", "false", "yes", "no"),
            "When the status page is shown.");
    private static final Setting<Integer> PAGE_SECONDS =
            Setting.number("page.seconds", 0, MAX_SECONDS, "How long a page stays.");
    private static final Setting<Integer> STALE_SECONDS =
            Setting.number("stale.seconds", 0, MAX_SECONDS, "How long a value is fresh.");
    private static final Setting<Boolean> PROTECT = Setting.flag("burnin.protection", "Whether pages orbit and dim.");
    private static final Setting<String> TOPICS =
            Setting.text("topics", "Further Event Admin topics to take values from.");
    private static final Pattern TOPIC = Pattern.compile("\\*|[\\w-]+(/[\\w-]+)*(/\\*)?");
    private static final int USUAL_STALE_SECONDS = 300;

    static ScreensSettings read(SettingsReader reader) {
        Options.StatusPage status = switch (reader.read(STATUS).orElse("auto")) {
            case "always" -> Options.StatusPage.ALWAYS;
            case "off", "false", "no" -> Options.StatusPage.OFF;
            default -> Options.StatusPage.AUTO;
        };
        Options options = new Options(
                status,
                reader.read(PAGE_SECONDS).map(Duration::ofSeconds).orElse(Options.DEFAULT.pageTime()),
                reader.read(PROTECT).orElse(Options.DEFAULT.burnInProtection()));
        List<String> topics = new ArrayList<>();
        for (String topic : reader.readList(TOPICS)) {
            if (TOPIC.matcher(topic).matches()) {
                topics.add(topic);
            } else {
                reader.complain(topic + " in topics is no topic. Write one as home/boiler or home/*.");
            }
        }
        return new ScreensSettings(
                options, Duration.ofSeconds(reader.read(STALE_SECONDS).orElse(USUAL_STALE_SECONDS)), topics);
    }
}
