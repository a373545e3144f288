package org.panelwire.input.encoder.internal;

import java.time.Duration;
import java.util.Optional;
import org.panelwire.api.driver.InputChip;
import org.panelwire.api.driver.InputLink;
import org.panelwire.api.driver.InputSink;
import org.panelwire.api.input.InputEvent;

/** Shows a decoder the levels of all contacts. Which pin changed says nothing, as callbacks may be late. */
final class Encoder implements InputChip {
    private final Decoder decoder;
    private final boolean pressedLevel;
    private final InputLink link;
    private final InputSink sink;

    Encoder(Decoder decoder, boolean pressedLevel, InputLink link, InputSink sink) {
        this.decoder = decoder;
        this.pressedLevel = pressedLevel;
        this.link = link;
        this.sink = sink;
    }

    @Override
    public void start() {
        decoder.resume(link.notes(), closed(), link.timeNanos());
    }

    @Override
    public Optional<Duration> read() {
        decoder.update(closed(), link.timeNanos(), sink::turn);
        if (link.hasPin(InputEvent.Key.BUTTON)) {
            sink.key(InputEvent.Key.BUTTON, link.isHigh(InputEvent.Key.BUTTON) == pressedLevel);
        }
        return decoder.settlesIn(link.timeNanos());
    }

    private int closed() {
        return (link.isHigh("a") ? 0 : 1)
                | (link.isHigh("b") ? 0 : 2)
                | (link.hasPin("c") && !link.isHigh("c") ? 4 : 0);
    }
}
