package org.panelwire.linux.internal.node;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The kernel's view of a machine, read from plain files and without native code.
 *
 * @param root the folder that holds {@code dev}, {@code sys} and {@code proc}
 */
public record Host(Path root) {
    /** The machine that this program runs on. */
    public static final Host THIS = new Host(Path.of("/"));

    private static final int FILE_TYPE = 0xF000;
    private static final int CHARACTER_DEVICE = 0x2000;

    /** Returns the folder of device nodes. */
    public Path dev() {
        return root.resolve("dev");
    }

    /** Returns a place in sysfs. */
    public Path sys(String path) {
        return root.resolve("sys").resolve(path);
    }

    /** Lists the nodes of a kind, shorter names first so that numbers are in order. Symlinks are left out. */
    public List<Node> nodes(NodeKind kind) {
        var nodes = new ArrayList<Node>();
        for (Path path : Sysfs.list(dev())) {
            String name = Sysfs.name(path);
            if (kind.names.matcher(name).matches() && !Files.isSymbolicLink(path)) {
                Path sysfs = sys(kind.sysfsFolder).resolve(name);
                if (kind != NodeKind.SERIAL || isFitted(sysfs)) {
                    nodes.add(new Node(this, kind, name, path, sysfs));
                }
            }
        }
        return nodes;
    }

    /** The 8250 driver makes nodes for ports that are not there, and gives them type 0. */
    private static boolean isFitted(Path sysfs) {
        return !Sysfs.read(sysfs.resolve("type")).equals("0")
                && !Sysfs.name(sysfs).equals("ttyprintk");
    }

    /** Returns the terminal that a path leads to through any symlinks, if it leads to one now. */
    Optional<Node> terminalAt(Path path) {
        try {
            Path real = path.toRealPath();
            Map<String, Object> facts = Files.readAttributes(real, "unix:mode,rdev");
            if (!(facts.get("mode") instanceof Integer mode && facts.get("rdev") instanceof Long device)
                    || (mode & FILE_TYPE) != CHARACTER_DEVICE) {
                return Optional.empty();
            }
            long major = device >> 8 & 0xFFF;
            Path sysfs = sys("dev/char/" + major + ":" + ((device & 0xFF) | (device >> 12 & 0xFFF00)));
            boolean isPseudoTerminal = major >= 136 && major <= 143;
            if (!isPseudoTerminal && !Sysfs.linkName(sysfs.resolve("subsystem")).equals("tty")) {
                return Optional.empty();
            }
            String name = (real.startsWith(dev()) ? dev().relativize(real) : real).toString();
            return Optional.of(new Node(this, NodeKind.SERIAL, name, real, sysfs));
        } catch (IOException | UnsupportedOperationException e) {
            return Optional.empty();
        }
    }
}
