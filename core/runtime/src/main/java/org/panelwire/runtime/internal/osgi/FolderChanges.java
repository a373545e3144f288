package org.panelwire.runtime.internal.osgi;

import java.io.IOException;
import java.nio.file.Path;
import java.nio.file.StandardWatchEventKinds;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Waits until a folder may have changed. Where the kernel has no watches to spare, it falls back to polling. */
final class FolderChanges implements AutoCloseable {
    /** Editors save in several steps, such as emptying or renaming the file first. */
    private static final long QUIET_MILLIS = 150;

    private static final long MAX_QUIET_WAITS = 20;
    /** Events do not tell of a replaced folder or of a symlink's target. */
    private static final long RESCAN_SECONDS = 10;

    private static final long POLL_SECONDS = 2;

    private final Path folder;
    private @Nullable WatchService events;

    FolderChanges(Path folder) {
        this.folder = folder;
    }

    /** Call it before reading the folder, so that no later change is missed. */
    void watch() {
        try {
            if (events == null) {
                events = folder.getFileSystem().newWatchService();
            }
            folder.register(
                    events,
                    StandardWatchEventKinds.ENTRY_CREATE,
                    StandardWatchEventKinds.ENTRY_MODIFY,
                    StandardWatchEventKinds.ENTRY_DELETE);
        } catch (IOException | UnsupportedOperationException e) {
            close();
        }
    }

    void awaitNext() throws InterruptedException {
        WatchService source = events;
        if (source == null) {
            TimeUnit.SECONDS.sleep(POLL_SECONDS);
            return;
        }
        WatchKey key = source.poll(RESCAN_SECONDS, TimeUnit.SECONDS);
        for (int waits = 0; key != null; waits++) {
            key.pollEvents();
            key.reset();
            key = waits < MAX_QUIET_WAITS ? source.poll(QUIET_MILLIS, TimeUnit.MILLISECONDS) : null;
        }
    }

    @Override
    public void close() {
        try (WatchService closing = events) {
            events = null;
        } catch (IOException e) {
            LoggerFactory.getLogger(FolderChanges.class).debug("The watch on {} did not close.", folder, e);
        }
    }
}
