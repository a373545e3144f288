package org.panelwire.runtime.internal.settings;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.panelwire.api.driver.SettingException;
import org.panelwire.common.settings.Spelling;

/** Splits a settings file into keys and values, whatever editor saved it. Values are left for {@link RawSettings}. */
public final class SettingsFile {
    static final int MAX_BYTES = 64 * 1024;

    private static final Pattern ENTRY = Pattern.compile("([^=:]+)[=:](.*)", Pattern.DOTALL);
    private static final Pattern IGNORED = Pattern.compile("([#;!]|//).*|\\[.*]|", Pattern.DOTALL);

    private SettingsFile() {}

    /** Returns the file's entries, or a lone {@link RawSettings#PROBLEM} if it cannot be read. */
    public static Map<String, String> read(Path file) {
        String problem;
        try (InputStream in = Files.newInputStream(file)) {
            return parse(in.readNBytes(MAX_BYTES + 1));
        } catch (SettingException e) {
            problem = String.valueOf(e.getMessage());
        } catch (AccessDeniedException e) {
            problem = "This user may not read it.";
        } catch (IOException e) {
            problem = "It cannot be read (" + e.getMessage() + ").";
        }
        return Map.of(RawSettings.PROBLEM, file.getFileName() + ": " + problem);
    }

    static Map<String, String> parse(byte[] bytes) {
        if (bytes.length > MAX_BYTES) {
            throw new SettingException("It is larger than " + MAX_BYTES / 1024 + " KB, so it is no settings file.");
        }
        Map<String, String> entries = new LinkedHashMap<>();
        List<String> lines = decode(bytes).lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            int number = i + 1;
            String line = RawSettings.trim(lines.get(i));
            if (IGNORED.matcher(line).matches()) {
                continue;
            }
            while (line.endsWith("\\") && !line.contains("#") && i + 1 < lines.size()) {
                line = line.substring(0, line.length() - 1) + RawSettings.trim(lines.get(++i));
            }
            Matcher entry = ENTRY.matcher(line);
            String key = entry.matches() ? RawSettings.key(entry.group(1)) : "";
            if (key.isEmpty()) { // the line is not quoted, as it may hold a token
                throw new SettingException("Line " + number + " is not of the form key=value.");
            }
            // Java's Properties, and so Karaf, write a backslash before these.
            String value = entry.group(2).replaceAll("\\\\([:= ])", "$1");
            String earlier = entries.put(key, value);
            if (earlier != null && !RawSettings.value(earlier).equals(RawSettings.value(value))) {
                throw new SettingException("Line " + number + " sets " + Spelling.shorten(key)
                        + " a second time, to another value. Keep one of the two.");
            }
        }
        return entries;
    }

    private static String decode(byte[] bytes) {
        String start = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
        if (start.equals("fffe0000") || start.equals("0000feff")) {
            return new String(bytes, Charset.forName("UTF-32"));
        }
        // Without a byte-order mark, UTF-16 shows by the zero half of its first character.
        if (start.matches("(fffe|..00).*")) {
            return new String(bytes, StandardCharsets.UTF_16LE);
        }
        if (start.matches("(feff|00).*")) {
            return new String(bytes, StandardCharsets.UTF_16BE);
        }
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException e) {
            return new String(bytes, Charset.forName("windows-1252"));
        }
    }
}
