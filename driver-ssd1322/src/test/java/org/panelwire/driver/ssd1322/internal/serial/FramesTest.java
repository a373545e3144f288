package org.panelwire.driver.ssd1322.internal.serial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.panelwire.api.display.Area;
import org.panelwire.api.display.SmartDisplay.Blink;
import org.panelwire.api.display.SmartDisplay.PictureMode;
import org.panelwire.api.display.SmartStatus;
import org.panelwire.api.display.SmartText;
import org.panelwire.api.driver.Finding;
import org.panelwire.api.driver.Settings;
import org.panelwire.api.driver.SmartChip;

/** Expected bytes are the Midas sheet's examples, with the 00 that its two B1 examples lack. */
class FramesTest {
    private static final String IDLE = "55 03 00 03 12 A8 B5";
    private static final Duration WAIT = Duration.ofSeconds(10);
    private static final SmartText PITEK = new SmartText(0, 0, FontsTest.font(25), "PITEK");

    private interface Call {
        void on(SmartChip chip) throws IOException;
    }

    private static String sent(Call call, String... setting) throws IOException {
        Line line = new Line();
        call.on(new SerialModule(new Settings(setting.length == 0 ? Map.of() : Map.of(setting[0], setting[1])), line));
        return line.written();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "A1 09 00 00 00 00 FF 00 3F 00 00 F4 2D",
                "A1 09 00 00 00 00 FF 00 3F 00 01 35 ED",
                "A2 03 01 FF 0A 4D AA",
                "A3 01 00 80 72",
                "A3 01 01 41 B2",
                "B1 07 00 00 00 00 01 00 00 22 81",
                "B1 07 00 00 00 00 01 00 01 E3 41",
                "C1 0B 00 00 00 00 19 00 50 49 54 45 4B 88 56",
                "C2 0F 00 00 00 00 00 19 00 00 00 50 49 54 45 4B FF B3 A9",
                "C2 0A 00 00 00 00 00 00 00 00 00 00 BF 5C",
                "C3 09 00 00 00 00 00 00 00 01 2C 25 C1",
                "C3 0B 00 00 00 00 00 00 00 00 00 00 00 E2 F2",
                "55 00 3E E0",
                IDLE
            })
    void framesEveryExample(String example) throws IOException {
        byte[] frame = Line.HEX.parseHex(example);
        Line line = new Line();
        new Packet(frame[0])
                .bytes(Arrays.copyOfRange(frame, 2, frame.length - 2))
                .sendTo(line);
        assertThat(line.written()).isEqualTo(example);
    }

    @ParameterizedTest
    @ValueSource(strings = {"B1 07 00 00 00 01 00 00 22 81", "B1 07 00 00 00 01 00 01 E3 41"})
    void theMisprintedExamplesFailTheirCrc(String example) {
        byte[] frame = Line.HEX.parseHex(example);
        assertThat(Packet.crc(frame, frame.length)).isNotZero();
    }

    @Test
    void typedCallsReproduceTheExamples() throws IOException {
        assertThat(sent(SmartChip::clear)).isEqualTo("A1 09 00 00 00 00 FF 00 3F 00 00 F4 2D");
        assertThat(sent(chip -> chip.clear(new Area(0, 0, 256, 64))))
                .isEqualTo("A1 09 00 00 00 00 FF 00 3F 00 01 35 ED");
        assertThat(sent(chip -> chip.fade(1, 255, Duration.ofMillis(10)))).isEqualTo("A2 03 01 FF 0A 4D AA");
        assertThat(sent(chip -> chip.setPowered(false))).isEqualTo("A3 01 00 80 72");
        assertThat(sent(chip -> chip.setPowered(true))).isEqualTo("A3 01 01 41 B2");
        assertThat(sent(chip -> chip.drawPicture(0, 0, 1, PictureMode.OVERLAY)))
                .isEqualTo("B1 07 00 00 00 00 01 00 00 22 81");
        assertThat(sent(chip -> chip.drawPicture(0, 0, 1, PictureMode.COVER)))
                .isEqualTo("B1 07 00 00 00 00 01 00 01 E3 41");
        assertThat(sent(chip -> chip.drawText(PITEK))).isEqualTo("C1 0B 00 00 00 00 19 00 50 49 54 45 4B 88 56");
        // FF is the no-break space of code page 437.
        assertThat(sent(chip -> chip.startMoving(0, new SmartText(0, 0, PITEK.font(), "PITEK\u00A0"), 0)))
                .isEqualTo("C2 0F 00 00 00 00 00 19 00 00 00 50 49 54 45 4B FF B3 A9");
        assertThat(sent(chip -> chip.stopMoving(0))).isEqualTo("C2 0A 00 00 00 00 00 00 00 00 00 00 BF 5C");
        SmartText none = new SmartText(0, 0, FontsTest.font(0), "");
        assertThat(sent(
                        chip -> chip.startBlinking(0, none, Blink.BLACK, Duration.ofMillis(0x2C)),
                        "blink.interval.bytes",
                        "1"))
                .isEqualTo("C3 09 00 00 00 00 00 00 00 01 2C 25 C1");
        assertThat(sent(chip -> chip.stopBlinking(0))).isEqualTo("C3 0B 00 00 00 00 00 00 00 00 00 00 00 E2 F2");
        assertThat(sent(chip -> chip.query(WAIT))).isEqualTo("55 00 3E E0");
    }

    @Test
    void settingsChooseTheOtherReadings() throws IOException {
        assertThat(sent(chip -> chip.drawText(PITEK), "text.terminator", "true"))
                .startsWith("C1 0C 00 00 00 00 19 00 50 49 54 45 4B 00");
        Call area = chip -> chip.clear(new Area(16, 8, 32, 4));
        assertThat(sent(area)).startsWith("A1 09 10 00 08 00 1F 00 03 00 01");
        assertThat(sent(area, "area.size", "last")).startsWith("A1 09 10 00 08 00 2F 00 0B 00 01");
        Call blink = chip -> chip.startBlinking(3, PITEK, Blink.WHITE, Duration.ofDays(1));
        assertThat(sent(blink)).startsWith("C3 0F 03 00 00 00 00 19 00 02 D0 07 50");
        assertThat(sent(blink, "blink.interval.bytes", "1")).startsWith("C3 0E 03 00 00 00 00 19 00 02 FF 50");
    }

    @Test
    void theLongestTextFillsAFrameAndALongerOneIsRefused() throws IOException {
        SmartText longest = new SmartText(0, 0, PITEK.font(), "x".repeat(SerialModule.MAX_TEXT_BYTES));
        assertThat(sent(chip -> chip.startBlinking(0, longest, Blink.BLACK, WAIT), "text.terminator", "true"))
                .startsWith("C3 FF");
        assertThatThrownBy(() -> sent(chip -> chip.drawText(new SmartText(0, 0, PITEK.font(), "x".repeat(250)))))
                .hasMessage("A frame holds 255 bytes, not 256.");
    }

    @Property(seed = "1", tries = 200)
    void findsTheReplyAfterNoiseAndAcrossReads(
            @ForAll @Size(max = 40) List<Byte> noise, @ForAll @IntRange(min = 1, max = 6) int cut) throws IOException {
        Line line = new Line();
        noise.forEach(each -> line.reply.add(new byte[] {each}));
        line.replying("55 03", IDLE.substring(0, 3 * cut - 1), IDLE.substring(3 * cut));
        assertThat(BusyQuery.ask(line, WAIT)).contains(new SmartStatus(false, 3.12));
    }

    @Test
    void refusesAReplyWithAnyBitWrong() throws IOException {
        for (int bit = 0; bit < 56; bit++) {
            Line line = new Line().replying(IDLE);
            line.reply.get(0)[bit / 8] ^= (byte) (1 << (bit % 8));
            assertThat(BusyQuery.ask(line, WAIT)).isEmpty();
        }
    }

    @Test
    void aReplyFromBeforeTheQueryDoesNotCount() throws IOException {
        Line line = new Line();
        line.arrived.add(Line.HEX.parseHex(IDLE));
        assertThat(BusyQuery.ask(line, WAIT)).isEmpty();
    }

    @Test
    void theProbeIsOneQueryAndKnowsAnEchoOrAModemFromTheModule() throws IOException {
        Line module = new Line().replying(IDLE);
        assertThat(new SerialModuleDriver().probe(module)).contains(new Finding("MDOB256064GX-MWU", true));
        assertThat(module.written()).isEqualTo("55 00 3E E0");
        assertThat(new SerialModuleDriver().probe(new Line().replying("55 00 3E E0")))
                .isEmpty();
        assertThat(new SerialModuleDriver().probe(new Line().replying("45 52 52 4F 52 0D 0A")))
                .isEmpty();
    }

    @Test
    void aReaderWithNoTimeoutComesBackIntoStepFromAnyCut() throws IOException {
        String zeros = sent(SmartChip::resynchronize);
        for (int length = 0; length < 256; length++) {
            for (int kept = 1; kept <= 5; kept++) {
                String rounds = (" 55 00 3E E0 " + zeros).repeat(4);
                String cut = Line.HEX.formatHex(Arrays.copyOf(new byte[] {(byte) 0xC1, (byte) length}, kept));
                byte[] stream = Line.HEX.parseHex(cut + rounds + " 55 00 3E E0");
                int at = 0;
                while (at + 1 < stream.length && !(stream[at] == 0x55 && stream[at + 1] == 0)) {
                    at += (stream[at + 1] & 0xFF) + 4;
                }
                assertThat(at).as("a query after %s", cut).isLessThanOrEqualTo(stream.length - 4);
            }
        }
    }
}
