package org.panelwire.linux;

import org.panelwire.linux.internal.Examination;
import org.panelwire.linux.transport.Host;

/** Looks over this host's buses, GPIO chips, permissions and kernel drivers. */
public final class Doctor {
    private Doctor() {}

    /** Examines the host. It sends nothing on any bus and takes no line, and may be called from any thread. */
    public static Report examine() {
        return new Examination(Host.THIS).run();
    }
}
