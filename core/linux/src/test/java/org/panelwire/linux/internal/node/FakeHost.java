package org.panelwire.linux.internal.node;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** A folder laid out as the kernel lays out /dev and /sys, with plain files for nodes. */
public final class FakeHost {
    public final Host host;

    public FakeHost(Path root) throws IOException {
        host = new Host(root.toRealPath());
        Files.createDirectories(host.dev());
    }

    public Path file(String path, String text) throws IOException {
        Path file = host.root().resolve(path);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    public void link(String path, String folder) throws IOException {
        Path link = host.root().resolve(path);
        Files.createDirectories(link.getParent());
        Files.createSymbolicLink(link, Files.createDirectories(host.root().resolve(folder)));
    }

    public Node node(NodeKind kind, String name) throws IOException {
        file("dev/" + name, "");
        return find(kind, name);
    }

    public Node find(NodeKind kind, String name) {
        return host.nodes(kind).stream()
                .filter(node -> node.name().equals(name))
                .findAny()
                .orElseThrow();
    }

    public void usbPort(String name, String serial) throws IOException {
        String adapter = "sys/devices/usb1/1-" + serial;
        file("sys/devices/usb1/idVendor", "1d6b\n");
        file(adapter + "/idVendor", "0403\n");
        file(adapter + "/idProduct", "6001\n");
        file(adapter + "/serial", serial + "\n");
        Files.deleteIfExists(host.sys("class/tty/" + name));
        link("sys/class/tty/" + name, adapter + "/1-1:1.0/" + name + "/tty/" + name);
        Files.move(file("new-node", ""), host.dev().resolve(name), StandardCopyOption.ATOMIC_MOVE);
    }

    public void chip(String name, String device, String driver) throws IOException {
        link("sys/bus/gpio/devices/" + name, "sys/devices/" + device + "/" + name);
        link("sys/devices/" + device + "/driver", "sys/bus/platform/drivers/" + driver);
        file("dev/" + name, "");
    }
}
