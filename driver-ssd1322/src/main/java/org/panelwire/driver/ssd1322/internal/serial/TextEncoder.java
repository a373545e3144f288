package org.panelwire.driver.ssd1322.internal.serial;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import org.panelwire.api.display.SmartFont;
import org.panelwire.api.driver.Setting;
import org.panelwire.api.driver.Settings;

/** Turns text into a font's bytes, a whole character at a time. */
final class TextEncoder {
    static final Setting<String> STANDARD_SET = Setting.choice(
                    "font.standard.charset",
                    List.of(Fonts.STANDARD_SET, "IBM850", "ISO-8859-1"),
                    "The character set of the standard fonts 8 to 25, which the datasheet does not name.")
            .withDefault(Fonts.STANDARD_SET);
    static final Setting<String> CYRILLIC_SET = Setting.choice(
                    "font.cyrillic.charset",
                    List.of(Fonts.CYRILLIC_SET, "IBM866", "ISO-8859-5"),
                    "The character set of the Cyrillic font 15, which the datasheet does not name.")
            .withDefault(Fonts.CYRILLIC_SET);

    private final Map<String, String> chosenSets;

    TextEncoder(Settings settings) {
        chosenSets =
                Map.of(Fonts.STANDARD_SET, settings.get(STANDARD_SET), Fonts.CYRILLIC_SET, settings.get(CYRILLIC_SET));
    }

    byte[] encode(SmartFont font, String text) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        text.codePoints().forEach(each -> bytes.writeBytes(encode(font, each)));
        return bytes.toByteArray();
    }

    private byte[] encode(SmartFont font, int codePoint) {
        String chosen = chosenSets.get(font.characterSet());
        if (codePoint >= ' ' && codePoint <= '~') {
            return one(codePoint);
        }
        if (Character.isISOControl(codePoint) || (chosen == null && !font.has(codePoint))) {
            return one('?');
        }
        if (font.characterSet().equals(Fonts.DROID_SET)) {
            return one(codePoint > 0xFF ? codePoint - 0x80 : codePoint); // U+0100 onwards stand at 80 to 9F
        }
        String set = chosen == null ? font.characterSet() : chosen;
        return Charset.isSupported(set) ? Character.toString(codePoint).getBytes(Charset.forName(set)) : one('?');
    }

    private static byte[] one(int value) {
        return new byte[] {(byte) value};
    }
}
