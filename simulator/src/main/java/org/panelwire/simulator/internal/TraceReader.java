package org.panelwire.simulator.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** Reads a trace's lines as people save them: gzipped or not, UTF-8 or UTF-16, with any line ending. */
final class TraceReader implements Closeable {
    private static final int MAX_LINE = 1 << 20;

    private final Path file;
    private final Reader text;
    private final StringBuilder line = new StringBuilder();
    private boolean afterReturn;
    private int number;

    TraceReader(Path file) throws IOException {
        this.file = file;
        InputStream in = open();
        try {
            if (Arrays.equals(peek(in), new byte[] {0x1F, (byte) 0x8B})) {
                in = new BufferedInputStream(new GZIPInputStream(in));
            }
            text = new BufferedReader(new InputStreamReader(in, charsetOf(peek(in))));
        } catch (IOException e) {
            in.close();
            throw unreadable(e);
        }
    }

    int lineNumber() {
        return number;
    }

    /** Returns the words of the next line that has any, in lower case, or an empty list at the end. */
    List<String> next() throws IOException {
        while (readLine()) {
            int comment = line.indexOf("#");
            String words = line.substring(0, comment < 0 ? line.length() : comment)
                    .replace('\uFEFF', ' ')
                    .replace('\u00A0', ' ')
                    .strip();
            if (!words.isEmpty()) {
                return List.of(words.toLowerCase(Locale.ROOT).split("\\s+"));
            }
        }
        return List.of();
    }

    IOException badLine(String complaint) {
        return new IOException("Line " + number + " of " + file + " " + complaint + ".");
    }

    @Override
    public void close() throws IOException {
        text.close();
    }

    private boolean readLine() throws IOException {
        line.setLength(0);
        number++;
        for (int c = read(); c >= 0; c = read()) {
            boolean secondHalf = afterReturn && c == '\n';
            afterReturn = c == '\r';
            if (secondHalf) {
                continue;
            }
            if (c == '\r' || c == '\n') {
                return true;
            }
            if (line.length() == MAX_LINE) {
                throw badLine("is longer than " + MAX_LINE + " characters");
            }
            line.append((char) c);
        }
        return !line.isEmpty();
    }

    private int read() throws IOException {
        try {
            return text.read();
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    private InputStream open() throws IOException {
        try {
            return new BufferedInputStream(Files.newInputStream(file));
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    private IOException unreadable(IOException cause) {
        String why = "cannot be read: " + cause.getMessage();
        if (cause instanceof NoSuchFileException) {
            why = "does not exist";
        } else if (cause instanceof AccessDeniedException) {
            why = "may not be read by this user";
        } else if (cause instanceof EOFException || cause instanceof ZipException) {
            why = "is a gzip file that is damaged or cut short";
        }
        return new IOException("The trace " + file + " " + why + ".", cause);
    }

    private static byte[] peek(InputStream in) throws IOException {
        in.mark(2);
        byte[] start = in.readNBytes(2);
        in.reset();
        return start;
    }

    /** A trace starts with an ASCII character, so UTF-16 shows even without its byte-order mark. */
    private static Charset charsetOf(byte[] start) {
        if (start.length == 2 && (start[0] == (byte) 0xFF || start[1] == 0)) {
            return StandardCharsets.UTF_16LE;
        }
        if (start.length == 2 && (start[0] == (byte) 0xFE || start[0] == 0)) {
            return StandardCharsets.UTF_16BE;
        }
        return UTF_8;
    }
}
