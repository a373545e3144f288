package org.panelwire.web.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.time.Duration;
import java.util.Map;
import java.util.stream.IntStream;
import javax.servlet.ServletOutputStream;
import javax.servlet.WriteListener;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class EventStreamTest {
    private final ByteArrayOutputStream received = new ByteArrayOutputStream();
    private boolean reading = true;
    private boolean dropped;
    private long now;
    private final EventStream stream = new EventStream(
            new ServletOutputStream() {
                @Override
                public boolean isReady() {
                    return reading;
                }

                @Override
                public void setWriteListener(WriteListener listener) {}

                @Override
                public void write(int next) {
                    assertThat(reading).as("a write would block").isTrue();
                    received.write(next);
                }
            },
            () -> dropped = true,
            true,
            () -> now);

    @BeforeEach
    void connect() {
        stream.onWritePossible();
        received.reset();
    }

    @Test
    void aClientThatTakesNothingIsDroppedInTime() {
        reading = false;
        stream.send("a");
        pass(EventStream.PATIENCE);
        assertThat(dropped).isFalse();
        pass(Duration.ofMillis(1));
        assertThat(dropped).isTrue();
    }

    @Test
    void aClientThatFallsFarBehindIsDroppedAtOnce() {
        reading = false;
        IntStream.range(0, EventStream.MAX_WAITING).forEach(i -> stream.send("a"));
        assertThat(dropped).isFalse();
        stream.send("a");
        assertThat(dropped).isTrue();
    }

    @Test
    void aQuietStreamStaysAndGetsComments() {
        pass(Duration.ofHours(1));
        assertThat(dropped).isFalse();
        assertThat(received.toString(UTF_8)).isEqualTo(":\n\n");
    }

    @Test
    void aSlowClientSkipsFramesButNoInput() {
        reading = false;
        stream.show(Map.of("front", "1"));
        stream.send("a");
        stream.show(Map.of("front", "2"));
        stream.send("b");
        reading = true;
        stream.onWritePossible();
        stream.show(Map.of("front", "3"));
        stream.show(Map.of("front", "3"));
        assertThat(received.toString(UTF_8)).isEqualTo("1ab3");
    }

    private void pass(Duration time) {
        now += time.toNanos();
        stream.beat(Duration.ofSeconds(1));
    }
}
