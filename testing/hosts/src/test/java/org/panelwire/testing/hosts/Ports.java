package org.panelwire.testing.hosts;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Asks Linux which ports a process has taken. */
final class Ports {
    private static final String LISTENING = "0A";

    private Ports() {}

    /** Returns the local addresses of its listening TCP sockets and its UDP sockets, as the kernel prints them. */
    static Set<String> of(long pid) throws IOException {
        Path process = Path.of("/proc/" + pid);
        Set<String> open = new HashSet<>();
        try (DirectoryStream<Path> descriptors = Files.newDirectoryStream(process.resolve("fd"))) {
            for (Path descriptor : descriptors) {
                try {
                    open.add(Files.readSymbolicLink(descriptor).toString());
                } catch (NoSuchFileException closed) {
                    // Closed since the listing began.
                }
            }
        }
        Set<String> taken = new TreeSet<>();
        for (String protocol : List.of("tcp", "tcp6", "udp", "udp6")) {
            Path table = process.resolve("net").resolve(protocol);
            for (String line : Files.exists(table) ? Files.readAllLines(table) : List.<String>of()) {
                String[] fields = line.trim().split("\\s+", -1);
                if (open.contains("socket:[" + fields[9] + "]")
                        && (protocol.startsWith("udp") || fields[3].equals(LISTENING))) {
                    taken.add(protocol + " " + fields[1]);
                }
            }
        }
        return taken;
    }
}
