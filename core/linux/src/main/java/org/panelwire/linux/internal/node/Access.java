package org.panelwire.linux.internal.node;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.util.ArrayList;
import java.util.Optional;
import java.util.Set;

/** Says why a node cannot be had, and what to do. */
public final class Access {
    private Access() {}

    public static boolean isAllowed(Node node) {
        return Files.isReadable(node.path()) && Files.isWritable(node.path());
    }

    static String denial(Node node) {
        String user = System.getProperty("user.name", "?");
        // The JVM says "?" for a user with no entry in the password file.
        String who = user.equals("?") ? "$USER" : user;
        String remedy = sharingGroup(node.path())
                .map(group -> "run \"sudo usermod -aG %s %s\" and log in again".formatted(group, who))
                .orElse("add a udev rule that gives it to the group %s, and join that group (see docs/buses.md)"
                        .formatted(node.usualGroup()));
        return "Permission to open " + node.path() + " is denied: " + remedy + ".";
    }

    private static Optional<String> sharingGroup(Path path) {
        try {
            PosixFileAttributes facts = Files.readAttributes(path, PosixFileAttributes.class);
            boolean shared = facts.permissions()
                    .containsAll(Set.of(PosixFilePermission.GROUP_READ, PosixFilePermission.GROUP_WRITE));
            return Optional.of(facts.group().getName()).filter(group -> shared && !group.equals("root"));
        } catch (IOException | UnsupportedOperationException e) {
            return Optional.empty();
        }
    }

    /** Names who has the node open, as far as this user may see. */
    public static String holder(Node node) {
        String self = Long.toString(ProcessHandle.current().pid());
        var holders = new ArrayList<String>();
        boolean here = false;
        for (Path process : Sysfs.list(node.host().root().resolve("proc"))) {
            String pid = Sysfs.name(process);
            if (pid.matches("[0-9]+") && holds(process, node.path())) {
                here |= pid.equals(self);
                if (!pid.equals(self)) {
                    holders.add("%s (process %s)".formatted(Sysfs.read(process.resolve("comm")), pid));
                }
            }
        }
        if (holders.isEmpty()) {
            return here ? "another device of this program" : "another program";
        }
        return String.join(" or ", holders);
    }

    private static boolean holds(Path process, Path node) {
        return Sysfs.list(process.resolve("fd")).stream()
                .anyMatch(fd -> Sysfs.target(fd).filter(node::equals).isPresent());
    }
}
