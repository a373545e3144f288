package org.panelwire.runtime.internal.smart;

import java.time.Duration;
import org.panelwire.api.display.Area;
import org.panelwire.api.display.SmartDisplay;
import org.panelwire.api.display.SmartText;

/** Text that the module keeps drawing by itself. */
sealed interface Animation {
    /** Returns an area outside of which it changes nothing. It may reach past the screen. */
    Area bounds();

    Command start(int slot);

    Command stop(int slot);

    record Moving(SmartText line, int speed) implements Animation {
        @Override
        public Area bounds() {
            return new Area(0, line.y(), Integer.MAX_VALUE, line.font().height());
        }

        @Override
        public Command start(int slot) {
            return chip -> chip.startMoving(slot, line, speed);
        }

        @Override
        public Command stop(int slot) {
            return chip -> chip.stopMoving(slot);
        }
    }

    record Blinking(SmartText line, SmartDisplay.Blink blink, Duration interval) implements Animation {
        @Override
        public Area bounds() {
            return Mark.Text.of(line).bounds();
        }

        @Override
        public Command start(int slot) {
            return chip -> chip.startBlinking(slot, line, blink, interval);
        }

        @Override
        public Command stop(int slot) {
            return chip -> chip.stopBlinking(slot);
        }
    }
}
