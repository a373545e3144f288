package org.panelwire.runtime.internal.settings;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.panelwire.api.driver.SettingException;

class SettingsFileTest {
    private static final Map<String, String> MEANT = Map.of(
            "model", "ssd1306-128x64", "bus", "/dev/serial/by-path/pci-0000:00:14.0", "trace", "/tmp/Größe #1.trace");

    @Property(seed = "2", tries = 300)
    void aFileReadsTheSameHoweverItWasSaved(
            @ForAll("charsets") String charset, @ForAll boolean byteOrderMark, @ForAll long seed) {
        Random random = new Random(seed);
        String end = pick(random, "\n", "\r\n", "\r");
        StringBuilder text = new StringBuilder(byteOrderMark && charset.startsWith("UTF") ? "\uFEFF" : "");
        new TreeMap<>(MEANT).forEach((key, value) -> {
            String quote = value.contains(" ") ? pick(random, "\"", "'") : pick(random, "", "\"", "'");
            text.append(pick(random, "", "# the front panel" + end, end, "  ", "; model=other" + end))
                    .append(random.nextBoolean() ? key : key.toUpperCase(Locale.ROOT))
                    .append(pick(random, "=", " = ", "\t=\t", ": ", "\u00A0=\u00A0"))
                    .append(quote + value + quote)
                    .append(pick(random, "", "  ", " # why = not", "\t#x"))
                    .append(end);
        });
        assertThat(read(text.toString().getBytes(Charset.forName(charset)))).isEqualTo(MEANT);
    }

    @Provide
    Arbitrary<String> charsets() {
        return Arbitraries.of("UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252");
    }

    @Property(seed = "3", tries = 300)
    void anyBytesGiveSettingsOrASentence(@ForAll byte[] bytes) {
        try {
            assertThat(read(bytes)).doesNotContainKey("");
        } catch (SettingException e) {
            assertThat(e.getMessage()).matches("Line \\d+\\P{Cntrl}*\\.");
        }
    }

    @Test
    void aBrokenLineIsNamed() {
        assertThatThrownBy(() -> read("model=a\nbus i2c-1\n".getBytes(UTF_8)))
                .hasMessageContaining("Line 2 is not of the form");
        assertThatThrownBy(() -> read("bus=a\n\nBUS=b\n".getBytes(UTF_8)))
                .hasMessageContaining("Line 3 sets bus a second time");
    }

    @Test
    void aHugeFileIsRefusedUnread(@TempDir Path folder) throws IOException {
        Path file = Files.write(folder.resolve("big.cfg"), new byte[SettingsFile.MAX_BYTES + 1]);
        assertThat(RawSettings.of(SettingsFile.read(file)).problem()).contains("big.cfg", "64 KB");
    }

    @Test
    void typedValuesFromAFormAreReadAsText() {
        RawSettings settings =
                RawSettings.of(Map.of("rotation", 90, "pin.data", new int[] {1, 2}, "trace", "", "service.pid", "x"));
        assertThat(settings.values().asMap()).isEqualTo(Map.of("rotation", "90", "pin.data", "1,2"));
    }

    private static Map<String, String> read(byte[] bytes) {
        return RawSettings.of(SettingsFile.parse(bytes)).values().asMap();
    }

    private static String pick(Random random, String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
