package org.panelwire.transport.uart.internal;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortThreadFactory;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ThreadFactory;
import org.jspecify.annotations.Nullable;
import org.panelwire.api.Reason;
import org.panelwire.api.bus.BusException;
import org.slf4j.LoggerFactory;

/**
 * Starts jSerialComm on first use, on our terms. Left alone it unpacks its native code world-writable, under a fixed
 * name that a second class loader cannot load. It also adds a shutdown hook that closes ports while panels are still
 * being told to stop, and that keeps this bundle's class loader alive.
 */
final class SerialLibrary {
    private static final String LIBRARY_PATH = "jSerialComm.library.path";
    private static final String APP_ID = "fazecast.jSerialComm.appid";
    private static final String FILE = "libjSerialComm.so";
    private static final Optional<String> PROBLEM = load();

    private SerialLibrary() {}

    static void require() throws BusException {
        if (PROBLEM.isPresent()) {
            throw new BusException(Reason.NO_BUS, PROBLEM.get());
        }
    }

    private static Optional<String> load() {
        try {
            // A folder for temporary files may be mounted noexec.
            if (!startFrom(System.getProperty("java.io.tmpdir")) && !startFrom(System.getProperty("user.home"))) {
                throw new IOException("set java.io.tmpdir to a folder that is writable and not mounted noexec");
            }
            return Optional.empty();
        } catch (IOException | LinkageError | RuntimeException e) {
            String problem = "Serial ports cannot be used on %s (%s), because native code did not load: %s."
                    .formatted(System.getProperty("os.name"), System.getProperty("os.arch"), e.getMessage());
            LoggerFactory.getLogger(SerialLibrary.class).warn(problem);
            return Optional.of(problem);
        }
    }

    private static boolean startFrom(String parent) throws IOException {
        String build = buildFor(System.getProperty("os.arch"));
        if (!Files.isWritable(Path.of(parent))) {
            return false;
        }
        Path folder = Files.createTempDirectory(Path.of(parent), "panelwire-serial");
        Path library = folder.resolve(FILE);
        try (InputStream packed = SerialPort.class.getResourceAsStream("/Linux/" + build + "/" + FILE)) {
            if (packed == null) {
                throw new IOException("jSerialComm has no build for this processor");
            }
            Files.copy(packed, library);
            Files.setPosixFilePermissions(library, PosixFilePermissions.fromString("r-x------"));
            if (!Files.isExecutable(library)) {
                return false;
            }
            start(folder);
            return true;
        } finally {
            Files.deleteIfExists(library);
            Files.delete(folder);
        }
    }

    private static String buildFor(String architecture) {
        return switch (architecture) {
            case "amd64" -> "x86_64";
            case "i386" -> "x86";
            case "aarch64" -> "armv8_64";
            case "arm" -> "armv6hf";
            default -> architecture;
        };
    }

    private static void start(Path folder) {
        var hooks = new ArrayList<Thread>();
        Thread starter = Thread.currentThread();
        ThreadFactory usual = SerialPortThreadFactory.get();
        SerialPortThreadFactory.set(work -> {
            Thread thread = usual.newThread(work);
            if (starter.equals(Thread.currentThread())) {
                hooks.add(thread);
            }
            return thread;
        });
        String path = System.setProperty(LIBRARY_PATH, System.getProperty(LIBRARY_PATH, folder.toString()));
        // jSerialComm empties the shared folder of this name, following symlinks. No one can have planted this one.
        String id = System.setProperty(APP_ID, UUID.randomUUID().toString());
        try {
            SerialPort.getVersion();
            hooks.forEach(Runtime.getRuntime()::removeShutdownHook);
        } finally {
            restore(LIBRARY_PATH, path);
            restore(APP_ID, id);
            SerialPortThreadFactory.set(usual);
        }
    }

    private static void restore(String property, @Nullable String value) {
        if (value == null) {
            System.clearProperty(property);
        } else {
            System.setProperty(property, value);
        }
    }
}
