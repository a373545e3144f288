package org.panelwire.cli.internal;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.apache.felix.fileinstall.ArtifactUrlTransformer;
import org.osgi.framework.Constants;
import org.osgi.service.component.annotations.Component;
import org.slf4j.LoggerFactory;

/**
 * Says why a jar in deploy/ is not installed, which File Install keeps to itself. It claims no file: File Install would
 * not look at a claimed one again when the rest of it had arrived.
 */
@Component
public final class JunkJars implements ArtifactUrlTransformer {
    private final Map<File, Long> reported = new HashMap<>();

    @Override
    public synchronized boolean canHandle(File file) {
        reported.entrySet().removeIf(entry -> entry.getKey().lastModified() != entry.getValue());
        if (file.isFile() && file.getName().toLowerCase(Locale.ROOT).endsWith(".jar") && !reported.containsKey(file)) {
            problemOf(file).ifPresent(problem -> {
                reported.put(file, file.lastModified());
                LoggerFactory.getLogger(JunkJars.class).warn("{} is not installed: {}", file, problem);
            });
        }
        return false;
    }

    @Override
    public URL transform(URL artifact) {
        return artifact;
    }

    private static Optional<String> problemOf(File file) {
        if (!file.canRead()) {
            return Optional.of("this user may not read it.");
        }
        try (JarFile jar = new JarFile(file)) {
            Manifest manifest = jar.getManifest();
            return manifest != null && manifest.getMainAttributes().getValue(Constants.BUNDLE_SYMBOLICNAME) != null
                    ? Optional.empty()
                    : Optional.of("it is a plain jar, and a bundle's manifest has a Bundle-SymbolicName.");
        } catch (IOException e) {
            return Optional.of("it is damaged, or not yet copied in full.");
        }
    }
}
