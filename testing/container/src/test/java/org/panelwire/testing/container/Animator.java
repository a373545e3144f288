package org.panelwire.testing.container;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.panelwire.api.display.Frame;
import org.panelwire.api.display.PixelDisplay;

/** A consumer that draws a moving picture at 60 frames a second, and keeps whatever goes wrong. */
final class Animator implements AutoCloseable {
    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
    private final List<Throwable> failures = new CopyOnWriteArrayList<>();
    private final Map<PixelDisplay, Frame> frames = new LinkedHashMap<>();
    private final Random random = new Random(60);

    Animator(List<PixelDisplay> displays) {
        displays.forEach(display -> frames.put(display, display.newFrame()));
        timer.scheduleAtFixedRate(() -> frames.forEach(this::step), 0, 1_000_000 / 60, TimeUnit.MICROSECONDS);
    }

    List<Throwable> failures() {
        return failures;
    }

    /** Call it after {@link #close()}. */
    Frame lastFrame(PixelDisplay display) {
        return frames.get(display);
    }

    @Override
    public void close() {
        timer.shutdown();
        ContainerTest.soon().until(timer::isTerminated);
    }

    private void step(PixelDisplay display, Frame frame) {
        try {
            int width = frame.width();
            System.arraycopy(frame.pixels(), width, frame.pixels(), 0, frame.pixels().length - width);
            for (int x = 0; x < width; x++) {
                frame.set(x, frame.height() - 1, random.nextBoolean() ? Frame.WHITE : Frame.BLACK);
            }
            display.show(frame).exceptionally(failure -> {
                failures.add(failure);
                return null;
            });
        } catch (RuntimeException e) {
            failures.add(e);
        }
    }
}
