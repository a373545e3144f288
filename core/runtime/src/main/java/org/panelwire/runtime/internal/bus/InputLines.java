package org.panelwire.runtime.internal.bus;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.panelwire.api.bus.BusException;
import org.panelwire.api.bus.GpioChip;
import org.panelwire.api.bus.GpioLines;

/** Lines of one GPIO chip whose edges are heard. It knows nothing of drivers, so it can stay open across a swap. */
public final class InputLines implements AutoCloseable {
    /** What the host does with the lines. */
    public enum Mode {
        INPUT,
        LOW,
        HIGH
    }

    /** Hears the lines, by their roles. No method may block. */
    public interface Listener {
        /** Says where the lines stand as listening begins. What they did before is not known. */
        void found(Map<String, Boolean> levels);

        void edge(String role, boolean high, long timeNanos);

        /** Says that {@link InputLines#check()} will now throw. */
        void failed();
    }

    private record Edge(String role, boolean high, long timeNanos) {}

    private final List<String> roles;
    private final GpioLines.Bias bias;
    private final Listener listener;
    private final GpioLines lines;
    private volatile Ear ear = new Ear();
    private volatile Mode mode = Mode.INPUT;
    private volatile @Nullable BusException failure;

    private InputLines(
            GpioChip chip, String owner, Map<String, Integer> offsets, GpioLines.Bias bias, Listener listener)
            throws BusException {
        this.roles = List.copyOf(offsets.keySet());
        this.bias = bias;
        this.listener = listener;
        lines = chip.openInputs(
                owner, offsets.values().stream().mapToInt(Integer::intValue).toArray(), bias, ear);
    }

    static InputLines open(
            GpioChip chip, String owner, Map<String, Integer> offsets, GpioLines.Bias bias, Listener listener)
            throws BusException {
        InputLines opened = new InputLines(chip, owner, offsets, bias, listener);
        try {
            opened.ear.begin(opened.lines.get());
            return opened;
        } catch (BusException | RuntimeException e) {
            opened.close();
            throw e;
        }
    }

    /** Throws if no more edges will come. */
    public void check() throws BusException {
        BusException cause = failure;
        if (cause != null) {
            throw cause;
        }
    }

    void setMode(Mode next) throws BusException {
        if (next == mode) {
            return;
        }
        ear.stop();
        if (next == Mode.INPUT) {
            Ear fresh = new Ear();
            ear = fresh;
            lines.makeInputs(bias, fresh);
            fresh.begin(lines.get());
        } else {
            lines.makeOutputs(next == Mode.HIGH ? -1L >>> (Long.SIZE - roles.size()) : 0);
        }
        mode = next;
    }

    @Override
    public void close() {
        ear.stop();
        lines.close();
    }

    /** One spell of listening. Edges can arrive before the first levels have been read, and wait for them. */
    private final class Ear implements GpioLines.EdgeListener {
        private final List<Edge> early = new ArrayList<>();
        private boolean begun;
        private boolean stopped;

        synchronized void begin(long levels) {
            Map<String, Boolean> first = new HashMap<>();
            early.forEach(edge -> first.putIfAbsent(edge.role(), !edge.high()));
            for (int i = 0; i < roles.size(); i++) {
                first.putIfAbsent(roles.get(i), (levels >> i & 1) != 0);
            }
            listener.found(first);
            early.forEach(edge -> listener.edge(edge.role(), edge.high(), edge.timeNanos()));
            early.clear();
            begun = true;
        }

        synchronized void stop() {
            stopped = true;
        }

        @Override
        public synchronized void edge(int line, boolean high, long timeNanos) {
            if (begun && !stopped) {
                listener.edge(roles.get(line), high, timeNanos);
            } else if (!stopped) {
                early.add(new Edge(roles.get(line), high, timeNanos));
            }
        }

        @Override
        public void failed(BusException cause) {
            failure = cause;
            listener.failed();
        }
    }
}
