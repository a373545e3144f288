package org.panelwire.testing.container;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.Semaphore;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.junit.Test;
import org.osgi.framework.Bundle;
import org.panelwire.api.Device;
import org.panelwire.api.display.Display;
import org.panelwire.api.display.Frame;
import org.panelwire.api.display.PixelDisplay;
import org.panelwire.api.input.InputDevice;
import org.panelwire.api.input.InputListener;

/**
 * A million frames on the four modules, with input, and a swap of every driver each minute. Its name keeps it out of
 * ordinary builds. {@code -Dsoak.minutes=N} sets its length, at 100,000 frames a minute.
 */
public class Soak extends ContainerTest {
    private static final int FRAMES_A_MINUTE = 100_000;
    private static final List<String> DRIVERS =
            List.of("driver-ssd1306", "driver-ssd1309", "driver-ssd1322", "input-gt911", "input-encoder");

    private record Sample(long frames, long events, long heapKb, long classes, Census census) {}

    private final AtomicLong events = new AtomicLong();

    @Override
    protected List<String> moreBundles() {
        return List.of("panelwire-input-gt911", "panelwire-input-encoder");
    }

    @Test
    public void heapThreadsAndDescriptorsStayFlat() throws Exception {
        for (String id : List.of("dial", "touchscreen", "grey", "serial", "knob", "touch")) {
            Path file = Built.DISTRIBUTION.resolve("demo/panelwire.device-" + id + ".cfg");
            configure(id, Files.readString(file).replaceAll("(?m)#.*| +", "").strip());
        }
        List<PixelDisplay> panels = Stream.of("dial", "touchscreen", "grey")
                .map(id -> online(id, PixelDisplay.class))
                .toList();
        Display serial = online("serial", Display.class);
        List<InputDevice> inputs = Stream.of("knob", "touch")
                .map(id -> online(id, InputDevice.class))
                .toList();
        InputListener counter = event -> events.incrementAndGet();
        context.registerService(InputListener.class, counter, null);

        ScheduledExecutorService person = Executors.newSingleThreadScheduledExecutor();
        Future<?> using = person.scheduleWithFixedDelay(() -> use(serial), 0, 100, TimeUnit.MILLISECONDS);
        List<Sample> samples = new ArrayList<>();
        for (int minute = 1; minute <= Integer.getInteger("soak.minutes", 10); minute++) {
            drawForAMinute(panels);
            samples.add(sample(panels));
            System.out.println("Minute " + minute + ": " + samples.get(minute - 1));
            for (String driver : DRIVERS) {
                Bundle bundle = bundle("org.panelwire." + driver.replace('-', '.'));
                bundle.update(Files.newInputStream(Built.bundle("panelwire-" + driver)));
            }
        }
        assertThat(using).isNotDone();
        person.shutdownNow();

        Sample warm = samples.get(1);
        Sample last = samples.get(samples.size() - 1);
        assertThat(last.frames()).isGreaterThanOrEqualTo((long) FRAMES_A_MINUTE * samples.size());
        assertThat(last.events()).isGreaterThan(warm.events());
        assertThat(last.heapKb()).isLessThan(warm.heapKb() + 1024);
        assertThat(last.census().threads()).isLessThanOrEqualTo(warm.census().threads() + 3);
        assertThat(last.census().descriptors())
                .isLessThanOrEqualTo(warm.census().descriptors());
        Stream.of(panels, List.of(serial), inputs).<Device>flatMap(List::stream).forEach(device -> {
            assertThat(device.statistics().errors()).as(device.id()).isZero();
            assertThat(simulator().device(device.id()).violations()).isEmpty();
        });
    }

    private void drawForAMinute(List<PixelDisplay> panels) throws Exception {
        List<Frame> frames = panels.stream().map(this::noise).toList();
        Semaphore ticks = new Semaphore(0);
        int rounds = FRAMES_A_MINUTE / panels.size() + 1;
        ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor();
        clock.scheduleAtFixedRate(ticks::release, 0, TimeUnit.MINUTES.toNanos(1) / rounds, TimeUnit.NANOSECONDS);
        for (int round = 0; round < rounds; round++) {
            ticks.acquire();
            List<CompletionStage<Void>> stages = new ArrayList<>();
            for (int i = 0; i < panels.size(); i++) {
                byte[] pixels = frames.get(i).pixels();
                pixels[random.nextInt(pixels.length)] ^= (byte) 0xFF;
                stages.add(panels.get(i).show(frames.get(i)));
            }
            for (CompletionStage<Void> stage : stages) {
                finish(stage);
            }
        }
        clock.shutdownNow();
        assertThat(panels.stream().map(panel -> glass(panel.id()))).isEqualTo(frames);
    }

    private void use(Display serial) {
        serial.showText("Events: " + events.get());
        simulator().touchScreen("touch").touch(0, ThreadLocalRandom.current().nextInt(128), 30);
        simulator().encoder("knob").turn(2);
        simulator().touchScreen("touch").lift(0);
    }

    private Sample sample(List<PixelDisplay> panels) throws IOException {
        System.gc();
        return new Sample(
                panels.stream()
                        .mapToLong(panel -> panel.statistics().framesShown())
                        .sum(),
                events.get(),
                ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1024,
                ManagementFactory.getClassLoadingMXBean().getLoadedClassCount(),
                Census.take());
    }
}
