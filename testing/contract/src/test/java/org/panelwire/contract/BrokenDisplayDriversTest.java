package org.panelwire.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.panelwire.api.bus.BusKind;
import org.panelwire.api.display.Effect;
import org.panelwire.api.driver.Addressing;
import org.panelwire.api.driver.DisplayDriver;
import org.panelwire.api.driver.Link;
import org.panelwire.api.driver.PixelChip;
import org.panelwire.api.driver.PixelModel;
import org.panelwire.api.driver.Settings;
import org.panelwire.driverkit.PagedChip;

/** Each of these drivers is a sound SSD1309 driver with one mistake, which the contract must name. */
class BrokenDisplayDriversTest {
    enum Mistake {
        NONE(
                contract -> Stream.of(
                                contract.drawsRightly(),
                                contract.survivesFaults(),
                                contract.configuresInvisibly(),
                                contract.letsGoOfEverything())
                        .flatMap(tests -> tests),
                "passed"),
        OFF_BY_TWO_COLUMNS(DisplayContract::drawsRightly, "the glass is wrong"),
        FORGETS_TO_TURN_THE_GLASS(DisplayContract::drawsRightly, "In frame 0 at 90 degrees, the glass is wrong"),
        SENDS_ANOTHER_CHIPS_COMMAND(
                DisplayContract::drawsRightly, "against the datasheet: The SSD1309 has no command 8D"),
        IGNORES_BRIGHTNESS(DisplayContract::drawsRightly, "brightness does not rise"),
        IGNORES_INVERSION(DisplayContract::drawsRightly, "When inverted, the glass is wrong"),
        CLAIMS_AN_EFFECT(DisplayContract::drawsRightly, "lists the effect FADE, but none ran"),
        SHARES_ONE_LINK(DisplayContract::drawsRightly, "With a second panel, the glass is wrong"),
        SENDS_IN_OPEN(DisplayContract::drawsRightly, "but it used [Link.command]"),
        CONFIGURES_ONLY_ONCE(DisplayContract::survivesFaults, "After a brown-out, the glass is wrong"),
        BLANKS_IN_CONFIGURE(DisplayContract::configuresInvisibly, "the command byte AE switched the panel off"),
        LIGHTS_IN_CONFIGURE(DisplayContract::configuresInvisibly, "the command byte AF switched the panel on"),
        SETS_CONTRAST_IN_CONFIGURE(DisplayContract::configuresInvisibly, "changed the brightness"),
        SETS_START_LINE_IN_CONFIGURE(DisplayContract::configuresInvisibly, "the command byte 40 changed the picture"),
        CLEARS_RAM_IN_CONFIGURE(DisplayContract::configuresInvisibly, "the data before the command byte"),
        KEEPS_ITS_CHIPS(DisplayContract::letsGoOfEverything, "still holds its chip"),
        STARTS_A_THREAD(DisplayContract::letsGoOfEverything, "It left [blinker"),
        NEVER_SWITCHES_OFF(DisplayContract::letsGoOfEverything, "still lit");

        @SuppressWarnings("ImmutableEnumChecker") // The functions have no state.
        final Function<DisplayContract, Stream<DynamicTest>> promise;

        final String complaint;

        Mistake(Function<DisplayContract, Stream<DynamicTest>> promise, String complaint) {
            this.promise = promise;
            this.complaint = complaint;
        }
    }

    private final CompletableFuture<Void> end = new CompletableFuture<>();

    @AfterEach
    void endThreads() {
        end.complete(null);
    }

    @ParameterizedTest
    @EnumSource
    void theContractNamesTheMistake(Mistake mistake) throws Throwable {
        DisplayContract contract = new DisplayContract() {
            @Override
            protected DisplayDriver driver() {
                return new BrokenDriver(mistake);
            }
        };
        assertThat(Verdict.of(mistake.promise.apply(contract))).contains(mistake.complaint);
    }

    @Test
    void aModelWithNoEmulatorDoesNotPass() throws Throwable {
        DisplayContract contract = new DisplayContract() {
            @Override
            protected DisplayDriver driver() {
                return new BrokenDriver(Mistake.NONE) {
                    @Override
                    public List<PixelModel> models() {
                        return List.of(
                                super.models().get(0).variant("unheard-of").build());
                    }
                };
            }
        };
        assertThat(Verdict.of(contract.drawsRightly())).contains("No emulator offers this model");
    }

    @ParameterizedTest
    @ValueSource(strings = {"rotation=180", "inverted=true", "on.stop=keep", "idle.off.seconds=1"})
    void aSettingOfTheRuntimeIsNotBlamedOnTheDriver(String variant) throws Throwable {
        DisplayContract contract = new DisplayContract() {
            @Override
            protected DisplayDriver driver() {
                return new BrokenDriver(Mistake.NONE);
            }

            @Override
            protected List<String> variants(PixelModel model) {
                return List.of(variant);
            }
        };
        assertThat(Verdict.of(contract.drawsRightly()))
                .contains(variant.split("=", 2)[0] + " is not a setting of this driver");
    }

    private class BrokenDriver implements DisplayDriver {
        private final Mistake mistake;
        private final List<Link> links = new CopyOnWriteArrayList<>();

        BrokenDriver(Mistake mistake) {
            this.mistake = mistake;
        }

        @Override
        public List<PixelModel> models() {
            return List.of(PixelModel.named("ssd1309-128x64")
                    .size(128, 64)
                    .buses(BusKind.I2C)
                    .addresses(0x3C)
                    .idleCommand(0xE3)
                    .effects(
                            mistake == Mistake.CLAIMS_AN_EFFECT
                                    ? new Effect.Kind[] {Effect.Kind.FADE}
                                    : new Effect.Kind[0])
                    .build());
        }

        @Override
        public PixelChip open(PixelModel model, Settings settings, Link link) {
            switch (mistake) {
                case KEEPS_ITS_CHIPS, SHARES_ONE_LINK -> links.add(link);
                case STARTS_A_THREAD -> new Thread(end::join, "blinker").start();
                case SENDS_IN_OPEN -> {
                    try {
                        link.command(0xE3);
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                }
                default -> {}
            }
            return new Chip(settings, link);
        }

        private final class Chip extends PagedChip {
            private boolean configured;

            Chip(Settings settings, Link link) {
                super(settings, link);
            }

            @Override
            public Addressing addressing() {
                return Addressing.singleRows(3, 1).withStartLine(64);
            }

            @Override
            public void configure() throws IOException {
                if (mistake == Mistake.CONFIGURES_ONLY_ONCE && configured) {
                    return;
                }
                configured = true;
                link().command(0xA8).command(63).command(0xD3).command(0);
                if (mistake != Mistake.FORGETS_TO_TURN_THE_GLASS) {
                    sendDirections();
                }
                switch (mistake) {
                    case SENDS_ANOTHER_CHIPS_COMMAND -> link().command(0x8D);
                    case BLANKS_IN_CONFIGURE -> link().command(0xAE);
                    case LIGHTS_IN_CONFIGURE -> link().command(0xAF);
                    case SETS_CONTRAST_IN_CONFIGURE -> link().command(0x81).command(0x7F);
                    case SETS_START_LINE_IN_CONFIGURE -> link().command(0x40);
                    case CLEARS_RAM_IN_CONFIGURE -> link().data(new byte[128]);
                    default -> {}
                }
            }

            @Override
            public void address(int column, int page, int columns, int pages) throws IOException {
                int first = mistake == Mistake.OFF_BY_TWO_COLUMNS ? (column + 2) % 128 : column;
                Link link = mistake == Mistake.SHARES_ONE_LINK ? links.get(links.size() - 1) : link();
                link.command(0xB0 | page).command(first & 0x0F).command(0x10 | first >> 4);
            }

            @Override
            public void setBrightness(int brightness) throws IOException {
                super.setBrightness(mistake == Mistake.IGNORES_BRIGHTNESS ? 255 : brightness);
            }

            @Override
            public void setInverted(boolean inverted) throws IOException {
                super.setInverted(inverted && mistake != Mistake.IGNORES_INVERSION);
            }

            @Override
            public void setPowered(boolean on) throws IOException {
                super.setPowered(on || mistake == Mistake.NEVER_SWITCHES_OFF);
            }
        }
    }
}
