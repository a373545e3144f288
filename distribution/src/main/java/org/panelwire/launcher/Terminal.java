package org.panelwire.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Tells whether someone can type to this process. */
final class Terminal {
    private Terminal() {}

    /** A job in the background has a terminal too, but the kernel stops it if it reads from that. */
    @SuppressWarnings("SystemConsoleNull")
    static boolean isAttended() {
        if (System.console() == null) {
            return false;
        }
        try {
            String stat = Files.readString(Path.of("/proc/self/stat"));
            String[] fields = stat.substring(stat.lastIndexOf(')') + 2).split(" ", -1);
            String group = fields[2];
            String foregroundGroup = fields[5];
            // Java 22 to 24 have a console even when the input is a pipe.
            return Files.readSymbolicLink(Path.of("/proc/self/fd/0")).toString().matches("/dev/(pts|tty|console).*")
                    && (foregroundGroup.equals(group) || foregroundGroup.equals("-1"));
        } catch (IOException notLinux) {
            return true;
        }
    }
}
