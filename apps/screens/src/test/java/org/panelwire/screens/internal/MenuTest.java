package org.panelwire.screens.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.panelwire.api.input.InputEvent;
import org.panelwire.screens.Alert;
import org.panelwire.screens.MenuItem;
import org.panelwire.screens.Screen;
import org.panelwire.screens.Widgets;

final class MenuTest {
    private final SampleMenu menu = new SampleMenu();
    private Rig rig = Rig.textOnly();

    @BeforeEach
    void showMenu() {
        rig.add("menu", menu, Map.of(Screen.SECONDS, 0));
    }

    @Test
    void staysStillAndSelectsNothingUntilUsed() {
        rig.after(10_000); // past the check that the pages name real displays
        int tasks = rig.clock.tasksRun;
        assertThat(rig.after(3_600_000)).isEqualTo("Heating\n  Pump Off\n  Target 60 °C\n  Mode >");
        assertThat(rig.clock.tasksRun).isEqualTo(tasks);
    }

    @Test
    void restingSelectsOnceAfterACountdown() {
        rig.turn(1);
        assertThat(rig.after(0)).contains("> Pump Off ....");
        assertThat(rig.after(1800)).contains("> Pump Off .\n");
        assertThat(rig.after(300)).contains("> Pump On\n");
        assertThat(rig.after(60_000)).contains("> Pump On\n");
    }

    @Test
    void turningOnOrBackToTheHeadingSelectsNothing() {
        rig.turn(1);
        rig.after(1800);
        rig.turn(1);
        rig.after(1800);
        rig.turn(-2);
        assertThat(rig.after(60_000)).isEqualTo("Heating\n  Pump Off\n  Target 60 °C\n  Mode >");
    }

    @Test
    void aDialAloneEntersAndLeavesASubmenu() {
        assertThat(rest(3)).isEqualTo("< Mode\n  Eco\n  Comfort");
        rest(2);
        assertThat(menu.done).containsExactly("Comfort");
        assertThat(rest(-5)).startsWith("Heating").endsWith("> Mode >");
    }

    @Test
    void aDialAloneSetsANumberWithinItsRange() {
        rest(2);
        rig.turn(9);
        assertThat(rig.settle()).contains("70 °C");
        assertThat(menu.target).isEqualTo(60);
        assertThat(rest(-1)).contains("> Target 65 °C");
    }

    @Test
    void aQuestionLeftAloneIsAnsweredNo() {
        assertThat(rest(4)).startsWith("Reboot the gateway?\n> No");
        assertThat(rig.after(5000)).endsWith("> Reboot");
        assertThat(menu.done).isEmpty();
        rig.turn(1);
        rest(-1);
        rest(1);
        assertThat(menu.done).containsExactly("Reboot");
    }

    @Test
    void withAButtonOnlyPressingSelects() {
        rig.plugInput("front", true);
        assertThat(rest(1)).contains("> Pump Off\n");
        rig.press();
        assertThat(rig.settle()).contains("> Pump On\n");
    }

    @Test
    void aCountdownEndsWithNothingWhenTheMenuIsCovered() {
        rig.turn(1);
        rig.display.covered = true;
        rig.after(10_000);
        rig.display.covered = false;
        rig.turn(1);
        rig.panels.alerts().raise(Alert.of("a", "Look").withDuration(Duration.ofSeconds(1)));
        assertThat(rig.after(10_000)).contains("  Pump Off");
    }

    @Test
    void nothingIsChosenOnAPanelThatIsSwitchedOff() {
        rig.turn(1);
        rig.display.powered = false;
        rig.after(10_000);
        rig.turn(1);
        rig.after(10_000);
        rig.display.powered = true;
        assertThat(rig.after(10_000)).contains("  Pump Off");
        assertThat(menu.done).isEmpty();
    }

    @Test
    void turningOffTheEndLeadsToTheNextPage() {
        rig.addText("next");
        assertThat(rest(7)).isEqualTo("next");
        assertThat(menu.done).isEmpty();
        assertThat(rest(-1)).startsWith("Heating\n  Pump");
    }

    @Test
    void aFingerWorksEveryKindOfItem() {
        rig = new Rig(128, 64, 2);
        showMenu();
        rig.tap(60, 18);
        assertThat(menu.pump).isTrue();

        rig.tap(60, 31);
        rig.tap(10, 55);
        rig.tap(10, 55);
        rig.tap(115, 55);
        rig.after(60_000);
        assertThat(menu.target).isEqualTo(60);
        rig.tap(64, 55);
        assertThat(menu.target).isEqualTo(55);

        rig.tap(60, 44);
        rig.tap(60, 18);
        rig.tap(60, 57);
        rig.tap(20, 5);
        rig.tap(60, 57);
        rig.tap(100, 55);
        rig.drag(60, 55, 60, 15);
        rig.tap(60, 57);
        assertThat(menu.done).containsExactly("Eco", "Reboot", "Test");
    }

    @Test
    void aCancelledOrTwoFingerTouchIsNoTap() {
        rig = new Rig(128, 64, 2);
        showMenu();
        rig.touch(InputEvent.Touch.Phase.DOWN, 0, 60, 18);
        rig.touch(InputEvent.Touch.Phase.CANCEL, 0, 60, 18);
        assertThat(menu.pump).isFalse();
        rig.touch(InputEvent.Touch.Phase.DOWN, 0, 60, 18);
        rig.touch(InputEvent.Touch.Phase.DOWN, 1, 90, 18);
        rig.touch(InputEvent.Touch.Phase.UP, 0, 60, 18);
        assertThat(menu.pump).isFalse();
        rig.touch(InputEvent.Touch.Phase.UP, 1, 90, 18);
        assertThat(menu.pump).isFalse();
    }

    @Test
    void aRestNeverSelectsAnItemThatTookAnothersPlace() {
        List<String> names = new ArrayList<>(List.of("Keep", "Erase"));
        List<String> done = new ArrayList<>();
        rig.add(
                "menu",
                page -> Widgets.menu(
                        "List",
                        names.stream()
                                .map(name -> MenuItem.action(name, () -> done.add(name)))
                                .toArray(MenuItem[]::new)));
        rig.turn(1);
        names.remove(0);
        assertThat(rig.after(5000)).isEqualTo("List\n> Erase");
        assertThat(done).isEmpty();
    }

    private String rest(int steps) {
        rig.turn(steps);
        return rig.after(2100);
    }
}
