package org.panelwire.web.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.function.LongSupplier;
import javax.servlet.ServletOutputStream;
import javax.servlet.WriteListener;

/** One client's server-sent events. No call waits for the client: one that stops reading is dropped. */
final class EventStream implements WriteListener {
    static final int MAX_WAITING = 1000;
    static final Duration PATIENCE = Duration.ofSeconds(10);

    private static final String GREETING = "retry: 1000\n\n";
    private static final String HEARTBEAT = ":\n\n";

    private final ServletOutputStream out;
    private final Runnable complete;
    private final boolean wantsFrames;
    private final LongSupplier clock;
    private final Queue<String> waiting = new ArrayDeque<>(List.of(GREETING));
    private Map<String, String> shown = Map.of();
    private long lastWrite;
    private boolean writable;
    private boolean unflushed;
    private volatile boolean closed;

    EventStream(ServletOutputStream out, Runnable complete, boolean wantsFrames, LongSupplier clock) {
        this.out = out;
        this.complete = complete;
        this.wantsFrames = wantsFrames;
        this.clock = clock;
        lastWrite = clock.getAsLong();
    }

    void start() {
        out.setWriteListener(this);
    }

    boolean wantsFrames() {
        return wantsFrames;
    }

    boolean isClosed() {
        return closed;
    }

    synchronized void send(String event) {
        if (waiting.size() >= MAX_WAITING) {
            close();
        } else if (!closed) {
            waiting.add(event);
            drain();
        }
    }

    /** Sends the frames that this client has not had. A slow one skips frames, and gets the newest. */
    synchronized void show(Map<String, String> frames) {
        if (wantsFrames && waiting.isEmpty()) {
            frames.forEach((id, event) -> {
                if (!event.equals(shown.get(id))) {
                    send(event);
                }
            });
            shown = frames;
        }
    }

    /** Writes a comment if the stream has been quiet for this long, and drops a client that takes nothing. */
    synchronized void beat(Duration interval) {
        long quiet = clock.getAsLong() - lastWrite;
        if (!writable && quiet > PATIENCE.toNanos()) {
            close();
        } else if (writable && quiet >= interval.toNanos()) {
            send(HEARTBEAT);
        }
    }

    @Override
    public synchronized void onWritePossible() {
        writable = true;
        drain();
    }

    @Override
    public void onError(Throwable cause) {
        close();
    }

    synchronized void close() {
        if (!closed) {
            closed = true;
            waiting.clear();
            try {
                complete.run();
            } catch (IllegalStateException ended) {
                // The container has ended the request already.
            }
        }
    }

    private void drain() {
        try {
            while (writable && !closed) {
                if (!out.isReady()) {
                    writable = false; // until the container calls back
                } else if (!waiting.isEmpty()) {
                    out.write(waiting.remove().getBytes(UTF_8));
                    lastWrite = clock.getAsLong();
                    unflushed = true;
                } else if (unflushed) {
                    unflushed = false;
                    out.flush();
                } else {
                    return;
                }
            }
        } catch (IOException | IllegalStateException gone) {
            close();
        }
    }
}
