package org.panelwire.imaging.internal;

/** Keeps AWT from looking for a desktop, which fails with a stale DISPLAY or a headless JRE. */
public final class Headless {
    private Headless() {}

    /** Call before the first use of java.desktop. A host's own choice stands. */
    public static void ensure() {
        System.getProperties().putIfAbsent("java.awt.headless", "true");
    }
}
