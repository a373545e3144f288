package org.panelwire.driver.ssd1322.internal.serial;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.panelwire.api.bus.SerialDevice;
import org.panelwire.api.display.Area;
import org.panelwire.api.display.SmartDisplay;
import org.panelwire.api.display.SmartStatus;
import org.panelwire.api.display.SmartText;
import org.panelwire.api.driver.Setting;
import org.panelwire.api.driver.Settings;
import org.panelwire.api.driver.SmartChip;

/** The commands in the Midas sheet's "UART Command Description". Where its prose and its examples differ, the examples win. */
final class SerialModule implements SmartChip {
    static final int WIDTH = 256;
    static final int HEIGHT = 64;

    /** Blinking text has the longest header, and a terminator may follow. */
    static final int MAX_TEXT_BYTES = Packet.MAX_PAYLOAD - 10 - 1;

    static final Setting<Boolean> TERMINATOR =
            Setting.flag("text.terminator", "Whether text ends in a 00 byte, as the datasheet's prose says.");
    static final Setting<String> INTERVAL_BYTES = Setting.choice(
                    "blink.interval.bytes", List.of("1", "2"), "The width of the interval in the blink command.")
            .withDefault("2");
    static final Setting<String> AREA_SIZE = Setting.choice(
                    "area.size",
                    List.of("size", "last"),
                    "Whether an area's W and H are its size less one, or its last column and row.")
            .withDefault("size");

    private static final int CLEAR = 0xA1;
    private static final int SET_CONTRAST = 0xA2;
    private static final int POWER_SWITCH = 0xA3;
    private static final int GRAPHIC = 0xB1;
    private static final int CHARACTERS = 0xC1;
    private static final int SCROLLING_CHARACTERS = 0xC2;
    private static final int BLINKING_CHARACTERS = 0xC3;

    private static final int RIGHT_TO_LEFT = 0;
    private static final int MAX_INTERVAL = 2000;

    private final SerialDevice port;
    private final TextEncoder encoder;
    private final boolean terminator;
    private final boolean wideInterval;
    private final boolean areaEndsAtLast;

    SerialModule(Settings settings, SerialDevice port) {
        this.port = port;
        encoder = new TextEncoder(settings);
        terminator = settings.get(TERMINATOR);
        wideInterval = settings.get(INTERVAL_BYTES).equals("2");
        areaEndsAtLast = settings.get(AREA_SIZE).equals("last");
    }

    @Override
    public Optional<SmartStatus> query(Duration timeout) throws IOException {
        return BusyQuery.ask(port, timeout);
    }

    /**
     * The sheet gives no way to abandon a frame. Zeros fill up the longest, which then fails its CRC, and the rest are
     * empty frames that fail theirs. With this many, a reader that is still out of step is in step within three more
     * rounds of a query and zeros.
     */
    @Override
    public void resynchronize() throws IOException {
        byte[] zeros = new byte[Packet.MAX_PAYLOAD + Packet.OVERHEAD];
        port.write(zeros, 0, zeros.length, Packet.WRITE_TIMEOUT);
    }

    @Override
    public void clear() throws IOException {
        new Packet(CLEAR).u16(0).u16(0).u16(WIDTH - 1).u16(HEIGHT - 1).u8(0).sendTo(port);
    }

    @Override
    public void clear(Area area) throws IOException {
        new Packet(CLEAR)
                .u16(area.x())
                .u16(area.y())
                .u16((areaEndsAtLast ? area.x() : 0) + area.width() - 1)
                .u16((areaEndsAtLast ? area.y() : 0) + area.height() - 1)
                .u8(1)
                .sendTo(port);
    }

    @Override
    public Duration fade(int from, int to, Duration step) throws IOException {
        int millis = millis(step, 0xFF);
        new Packet(SET_CONTRAST).u8(from).u8(to).u8(millis).sendTo(port);
        return Duration.ofMillis((long) millis * Math.abs(to - from));
    }

    @Override
    public void setPowered(boolean on) throws IOException {
        new Packet(POWER_SWITCH).u8(on ? 1 : 0).sendTo(port);
    }

    @Override
    public void drawPicture(int x, int y, int number, SmartDisplay.PictureMode mode) throws IOException {
        new Packet(GRAPHIC)
                .u16(x)
                .u16(y)
                .u16(number)
                .u8(mode == SmartDisplay.PictureMode.COVER ? 1 : 0)
                .sendTo(port);
    }

    @Override
    public void drawText(SmartText text) throws IOException {
        send(place(new Packet(CHARACTERS), text), text);
    }

    @Override
    public void startMoving(int slot, SmartText text, int speed) throws IOException {
        send(
                place(new Packet(SCROLLING_CHARACTERS).u8(slot), text)
                        .u8(RIGHT_TO_LEFT)
                        .u8(speed),
                text);
    }

    @Override
    public void stopMoving(int slot) throws IOException {
        new Packet(SCROLLING_CHARACTERS).u8(slot).bytes(new byte[9]).sendTo(port);
    }

    @Override
    public void startBlinking(int slot, SmartText text, SmartDisplay.Blink blink, Duration interval)
            throws IOException {
        Packet packet = place(new Packet(BLINKING_CHARACTERS).u8(slot), text)
                .u8(
                        switch (blink) {
                            case INVERSE -> 0;
                            case BLACK -> 1;
                            case WHITE -> 2;
                        });
        send(wideInterval ? packet.u16(millis(interval, MAX_INTERVAL)) : packet.u8(millis(interval, 0xFF)), text);
    }

    /** The sheet's own frame, which holds no text whatever the width of the interval. */
    @Override
    public void stopBlinking(int slot) throws IOException {
        new Packet(BLINKING_CHARACTERS).u8(slot).bytes(new byte[10]).sendTo(port);
    }

    private static Packet place(Packet packet, SmartText text) {
        return packet.u16(text.x()).u16(text.y()).u16(text.font().number());
    }

    private void send(Packet header, SmartText text) throws IOException {
        header.bytes(encoder.encode(text.font(), text.text()))
                .bytes(new byte[terminator ? 1 : 0])
                .sendTo(port);
    }

    /** The sheet names no unit of time. */
    private static int millis(Duration time, int most) {
        return time.compareTo(Duration.ofMillis(most)) > 0 ? most : (int) time.toMillis();
    }
}
