package org.panelwire.simulator.internal.bus;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.panelwire.api.bus.BusException;
import org.panelwire.api.bus.GpioLines;

/** One wire between a GPIO line and modules. While nothing drives or pulls it, it keeps its last level. */
public final class Net {
    /** A module's pin, told when the host changes the level. It may fail the host's call. */
    public interface Watcher {
        void changed(boolean high) throws BusException;
    }

    /** What a module or the host does to the wire. */
    public enum Drive {
        OPEN,
        LOW,
        HIGH
    }

    final EmulatedGpioChip chip;
    final List<Watcher> watchers = new CopyOnWriteArrayList<>();

    @Nullable
    String owner;

    /** Told of each thing that the host does with the line, including letting it go. */
    @Nullable
    Consumer<Drive> hostWatcher;

    private boolean high = true;
    private boolean hostOutput;
    private boolean everLow;
    private GpioLines.Bias bias = GpioLines.Bias.NONE;
    private Drive drive = Drive.OPEN;
    private @Nullable Runnable onEdge;
    private long changedInStep = -1;

    Net(EmulatedGpioChip chip) {
        this.chip = chip;
    }

    public boolean isHigh() {
        return high;
    }

    public boolean isHostOutput() {
        return hostOutput;
    }

    /** Returns whether the host has ever driven the wire low. */
    public boolean wasEverLow() {
        return everLow;
    }

    /** Returns whether the host's latest call changed this wire. */
    public boolean justChanged() {
        return changedInStep == chip.board.step;
    }

    /** Gives a wire that the host has not taken yet its idle level, so that taking it makes no edge. */
    public void rest(boolean level) {
        if (owner == null) {
            high = level;
        }
    }

    /** Sets what the module does to the wire. The host's output wins over it. */
    public void moduleDrives(Drive newDrive) {
        drive = newDrive;
        if (settle() && onEdge != null) {
            onEdge.run();
        }
    }

    boolean hostDrives(boolean level) {
        hostOutput = true;
        onEdge = null;
        everLow |= !level;
        if (hostWatcher != null) {
            hostWatcher.accept(level ? Drive.HIGH : Drive.LOW);
        }
        if (high == level) {
            return false;
        }
        high = level;
        changedInStep = chip.board.step;
        return true;
    }

    void makeInput(GpioLines.Bias newBias, @Nullable Runnable edgeHandler) {
        hostOutput = false;
        bias = newBias;
        onEdge = edgeHandler;
        if (hostWatcher != null) {
            hostWatcher.accept(Drive.OPEN);
        }
        settle();
    }

    void tellWatchers() throws BusException {
        if (!watchers.isEmpty()) {
            for (Watcher watcher : watchers) {
                watcher.changed(high);
            }
        }
    }

    private boolean settle() {
        boolean before = high;
        if (!hostOutput && drive != Drive.OPEN) {
            high = drive == Drive.HIGH;
        } else if (!hostOutput && bias != GpioLines.Bias.NONE) {
            high = bias == GpioLines.Bias.PULL_UP;
        }
        return high != before;
    }
}
