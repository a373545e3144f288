package org.panelwire.runtime.internal.osgi;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.service.cm.Configuration;
import org.osgi.service.cm.ConfigurationAdmin;
import org.panelwire.api.Device;
import org.panelwire.common.osgi.Dictionaries;
import org.panelwire.common.settings.Configurations;
import org.panelwire.common.work.DaemonThreads;
import org.panelwire.runtime.internal.discovery.Discovery;
import org.panelwire.runtime.internal.settings.CommonSettings;
import org.panelwire.runtime.internal.settings.RawSettings;
import org.panelwire.runtime.internal.settings.SettingsFile;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Keeps Configuration Admin in step with the {@code panelwire*.cfg} files in a folder. FileInstall cannot do this, as it
 * reads neither UTF-16 nor Windows paths, and takes the placeholders of pages for its own.
 */
final class SettingsFolder implements AutoCloseable {
    /** The framework property that names the folder. */
    static final String PROPERTY = "panelwire.settings.folder";

    private static final Pattern NAME = Pattern.compile("(?i)(panelwire[^-~]*)(?:[-~](.+))?\\.cfg");

    private static final Pattern MISNAMED =
            Pattern.compile("(?i)(?!panelwire\\.device[-~].+\\.cfg$)[^.].*\\.(cfg|txt|conf|ini|properties)");

    private static final Logger LOG = LoggerFactory.getLogger(SettingsFolder.class);

    private final Path folder;
    private final ConfigurationAdmin admin;
    private final Map<String, Map<String, String>> applied = new HashMap<>();
    private final Set<String> warnedOf = new HashSet<>();
    private final Thread thread = DaemonThreads.named("panelwire-settings").newThread(this::watch);

    SettingsFolder(Path folder, ConfigurationAdmin admin) {
        this.folder = folder;
        this.admin = admin;

        thread.start();
    }

    @Override
    public void close() {
        thread.interrupt();
        DaemonThreads.awaitEnd(thread);
    }

    private void watch() {
        try (FolderChanges changes = new FolderChanges(folder)) {
            String complaint = "";
            while (true) {
                changes.watch();
                try {
                    synchronise();
                    complaint = "";
                } catch (IOException | UncheckedIOException | IllegalStateException | InvalidSyntaxException e) {
                    if (!complaint.equals(e.toString()) && !thread.isInterrupted()) {
                        LOG.warn(
                                "The settings in {} cannot be read, so the present ones stay: {}",
                                folder,
                                e.toString());
                    }
                    complaint = e.toString();
                }
                changes.awaitNext();
            }
        } catch (InterruptedException closed) {
            // That is how close() ends this thread.
        }
    }

    private void synchronise() throws IOException, InvalidSyntaxException {
        Map<String, Path> files = new TreeMap<>();
        try (Stream<Path> listed = Files.list(folder)) {
            listed.filter(Files::isRegularFile).forEach(file -> files.put(String.valueOf(file.getFileName()), file));
        }
        warnOfMisnamed(files);
        files.keySet().removeIf(name -> !NAME.matcher(name).matches());
        Configuration[] ours = admin.listConfigurations("(service.pid=panelwire*)");
        for (Configuration configuration : ours == null ? new Configuration[0] : ours) {
            Object source = Dictionaries.toMap(configuration.getProperties()).get(Configurations.SOURCE_FILE);
            if (source != null && !files.containsKey(source.toString())) {
                applied.remove(source.toString());
                configuration.delete();
            }
        }
        for (Map.Entry<String, Path> file : files.entrySet()) {
            Map<String, String> content = SettingsFile.read(file.getValue());
            if (!content.equals(applied.get(file.getKey()))
                    && Files.exists(file.getValue())
                    && !thread.isInterrupted()) {
                apply(file.getKey(), content);
                applied.put(file.getKey(), content);
            }
        }
    }

    private void warnOfMisnamed(Map<String, Path> files) {
        warnedOf.retainAll(files.keySet());
        files.forEach((name, file) -> {
            if (MISNAMED.matcher(name).matches()
                    && !warnedOf.contains(name)
                    && SettingsFile.read(file).containsKey(CommonSettings.MODEL.key())) {
                warnedOf.add(name);
                LOG.warn(
                        "{} looks like a device's settings, but makes no device. Rename it to panelwire.device-NAME.cfg.",
                        name);
            }
        });
    }

    private void apply(String fileName, Map<String, String> content) throws IOException {
        Matcher name = NAME.matcher(fileName);
        if (!name.matches()) {
            return;
        }
        String pid = name.group(1).toLowerCase(Locale.ROOT);
        Map<String, String> properties = new HashMap<>(content);
        if (pid.equals(Device.FACTORY_PID) && name.group(2) == null) {
            return;
        }
        if (!pid.equals(Device.FACTORY_PID) && !pid.equals(Discovery.PID)) {
            if (content.containsKey(RawSettings.PROBLEM)) {
                LOG.warn("{} Its former settings stay.", content.get(RawSettings.PROBLEM));
                return;
            }
            properties.replaceAll((key, value) -> RawSettings.value(value)); // other bundles expect clean values
        }
        properties.put(Configurations.SOURCE_FILE, fileName);
        Configuration configuration = name.group(2) == null
                ? admin.getConfiguration(pid, "?")
                : admin.getFactoryConfiguration(pid, name.group(2), "?");
        configuration.update(Dictionaries.of(properties));
    }
}
