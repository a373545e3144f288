package org.panelwire.runtime.internal.link;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.function.LongSupplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.panelwire.api.driver.SettingException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A file that records one device's bus traffic. If it can no longer be written, the device goes on without it. */
public final class Trace implements Tap, AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Trace.class);
    private static final Pattern FIRST_LINE =
            Pattern.compile("(# Panelwire trace|(\\d+|-) (cmd|data|spi9|i2c-|uart-|pin|frame)).*", Pattern.DOTALL);

    private final Path file;
    private final LongSupplier clock;
    private final long began;
    private @Nullable Writer out;

    /**
     * Begins the file, or replaces an earlier trace.
     *
     * @throws SettingException if it cannot be written, or holds something else
     */
    public Trace(Path file, String model, LongSupplier clock) {
        this.file = file;
        this.clock = clock;
        this.began = clock.getAsLong();
        try {
            if (holdsSomethingElse(file)) {
                throw refusal("that file exists and is not a trace, so choose another name or remove it");
            }
            // Unlike a channel, this stream survives the interruption of a stuck thread.
            Files.newOutputStream(file).close();
            out = new java.io.BufferedWriter(new java.io.FileWriter(file.toFile(), StandardCharsets.UTF_8));
            out.write("# Panelwire trace of " + model + "\n");
        } catch (NoSuchFileException e) {
            throw refusal("its folder does not exist");
        } catch (AccessDeniedException e) {
            throw refusal("this user may not write there");
        } catch (IOException e) {
            throw refusal("it cannot be written (" + e.getMessage() + ")");
        }
    }

    public Path file() {
        return file;
    }

    @Override
    public void transferred(String kind, int address, byte[] bytes, int offset, int length) {
        HexFormat hex = HexFormat.of();
        String to = address == NO_ADDRESS ? "" : hex.toHexDigits((byte) address) + " ";
        line(kind + " " + to + hex.formatHex(bytes, offset, offset + length));
    }

    public void resetLine(boolean high) {
        line(high ? "pin reset 1" : "pin reset 0");
    }

    public void frame() {
        line("frame");
        flush();
    }

    public synchronized void flush() {
        try {
            if (out != null) {
                out.flush();
            }
        } catch (IOException e) {
            giveUp(e);
        }
    }

    @Override
    public synchronized void close() {
        try (Writer closing = out) {
            out = null;
        } catch (IOException e) {
            LOG.warn("The end of the trace {} was lost: {}.", file, e.getMessage());
        }
    }

    private synchronized void line(String text) {
        try {
            if (out != null) {
                out.write((clock.getAsLong() - began) / 1000 + " " + text + "\n");
            }
        } catch (IOException e) {
            giveUp(e);
        }
    }

    private void giveUp(IOException cause) {
        LOG.warn("The trace {} ends here: {}.", file, cause.getMessage());
        close();
    }

    private SettingException refusal(String why) {
        return SettingException.wrongValue("trace", file, why);
    }

    private static boolean holdsSomethingElse(Path file) throws IOException {
        if (!Files.isRegularFile(file) || Files.size(file) == 0) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return !FIRST_LINE
                    .matcher(new String(in.readNBytes(64), StandardCharsets.ISO_8859_1))
                    .matches();
        }
    }
}
