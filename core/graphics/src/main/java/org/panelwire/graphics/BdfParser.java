package org.panelwire.graphics;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;
import org.panelwire.api.display.Area;

/** Reads BDF 2.1 and 2.2, for horizontal text. */
final class BdfParser {
    private static final int MAX_BYTES = 32 << 20;
    private static final int MAX_METRIC = 1024;
    private static final Pattern SPACES = Pattern.compile("\\s+");

    private final String name;
    private final Iterator<String> lines;
    private final Map<String, String> header = new HashMap<>();
    private int lineNumber;

    private BdfParser(String name, String text) {
        this.name = name;
        this.lines = text.lines().iterator();
    }

    static BdfFont parse(InputStream in, String name) throws IOException {
        byte[] bytes;
        try {
            bytes = in.readNBytes(MAX_BYTES + 1);
            if (bytes.length > 1 && bytes[0] == 0x1F && bytes[1] == (byte) 0x8B) {
                try (InputStream unzipped = new GZIPInputStream(new ByteArrayInputStream(bytes))) {
                    bytes = unzipped.readNBytes(MAX_BYTES + 1);
                }
            }
        } catch (IOException e) {
            throw new IOException("The font " + name + " cannot be read (" + e.getMessage() + ").", e);
        }
        if (bytes.length > MAX_BYTES) {
            throw new IOException("The font " + name + " is over the limit of " + (MAX_BYTES >> 20) + " MB.");
        }
        boolean wide = bytes.length > 1 && (bytes[0] & 0xFE) == 0xFE && (bytes[1] & 0xFE) == 0xFE;
        String text = new String(bytes, wide ? StandardCharsets.UTF_16 : UTF_8).replace("\uFEFF", "");
        if (!text.stripLeading().startsWith("STARTFONT") && !text.startsWith("COMMENT")) {
            throw new IOException("The font " + name + " is not a BDF file: it does not begin with STARTFONT.");
        }
        return new BdfParser(name, text).font();
    }

    private BdfFont font() throws IOException {
        String[] line = next();
        for (; !line[0].equals("STARTCHAR") && !line[0].equals("ENDFONT"); line = next()) {
            header.put(line[0], line[1].replace("\"", ""));
        }
        int ascent;
        int descent;
        if (header.containsKey("FONT_ASCENT") && header.containsKey("FONT_DESCENT")) {
            ascent = metrics(header, "FONT_ASCENT", 1)[0];
            descent = metrics(header, "FONT_DESCENT", 1)[0];
        } else {
            int[] box = metrics(header, "FONTBOUNDINGBOX", 4);
            ascent = box[1] + box[3];
            descent = -box[3];
        }
        if (ascent + descent < 1) {
            throw broken("its lines have no height");
        }
        Charset charset = charset();
        Map<Integer, Glyph> glyphs = new HashMap<>();
        for (; !line[0].equals("ENDFONT"); line = next()) {
            if (line[0].equals("STARTCHAR")) {
                readGlyph(ascent, charset, glyphs);
            }
        }
        if (glyphs.isEmpty()) {
            throw broken("it has no glyph with an encoding");
        }
        return new BdfFont(ascent, ascent + descent, glyphs);
    }

    private void readGlyph(int ascent, @Nullable Charset charset, Map<Integer, Glyph> glyphs) throws IOException {
        Map<String, String> fields = new HashMap<>();
        String[] line = next();
        for (; !line[0].equals("BITMAP") && !line[0].equals("ENDCHAR"); line = next()) {
            fields.put(line[0], line[1]);
        }
        int code = numbers(fields, "ENCODING", 1)[0];
        int advance = metrics(fields.containsKey("DWIDTH") ? fields : header, "DWIDTH", 1)[0];
        int[] box = metrics(fields, "BBX", 4);
        if (advance < 0 || box[0] < 0 || box[1] < 0) {
            throw broken("a glyph has a negative size");
        }
        int stride = Glyph.stride(box[0]);
        byte[] rows = new byte[stride * box[1]];
        for (int at = 0; at < rows.length; at += stride) {
            try {
                System.arraycopy(HexFormat.of().parseHex(next()[0], 0, 2 * stride), 0, rows, at, stride);
            } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
                throw broken("a row of " + 2 * stride + " hex digits is expected");
            }
        }
        if (code >= 0) {
            Area area = new Area(box[2], ascent - box[3] - box[1], box[0], box[1]);
            glyphs.put(toUnicode(code, charset), new Glyph(advance, area, rows, 0));
        }
    }

    private static int toUnicode(int code, @Nullable Charset charset) {
        return charset == null || code > 0xFF ? code : new String(new byte[] {(byte) code}, charset).codePointAt(0);
    }

    /** Returns the font's 8-bit encoding, or null if its codes are to be taken as Unicode. */
    private @Nullable Charset charset() {
        String registry = header.getOrDefault("CHARSET_REGISTRY", "").toUpperCase(Locale.ROOT);
        String encoding = header.getOrDefault("CHARSET_ENCODING", "");
        try {
            return switch (registry) {
                case "ISO8859" -> Charset.forName("ISO-8859-" + encoding);
                case "KOI8" -> Charset.forName("KOI8-" + encoding);
                case "MICROSOFT", "IBM" -> Charset.forName(encoding);
                default -> null;
            };
        } catch (IllegalArgumentException unknown) {
            return null;
        }
    }

    private int[] metrics(Map<String, String> fields, String key, int count) throws IOException {
        int[] values = numbers(fields, key, count);
        for (int value : values) {
            if (value < -MAX_METRIC || value > MAX_METRIC) {
                throw broken(key + " is over the limit of " + MAX_METRIC + " pixels");
            }
        }
        return values;
    }

    private int[] numbers(Map<String, String> fields, String key, int count) throws IOException {
        String[] words = SPACES.split(fields.getOrDefault(key, ""), -1);
        try {
            int[] values = new int[count];
            for (int i = 0; i < count; i++) {
                values[i] = Integer.parseInt(i < words.length ? words[i] : "");
            }
            return values;
        } catch (NumberFormatException e) {
            throw broken(key + " with " + (count == 1 ? "a number" : count + " numbers") + " is expected by then");
        }
    }

    /** Returns the next line's keyword and the rest of it. */
    private String[] next() throws IOException {
        while (lines.hasNext()) {
            lineNumber++;
            String[] parts = SPACES.split(lines.next().strip(), 2);
            if (!parts[0].isEmpty() && !parts[0].equals("COMMENT")) {
                return new String[] {parts[0], parts.length > 1 ? parts[1] : ""};
            }
        }
        throw new IOException("The font " + name + " is cut short: it has no ENDFONT.");
    }

    private IOException broken(String why) {
        return new IOException("The font " + name + " is broken at line " + lineNumber + ": " + why + ".");
    }
}
