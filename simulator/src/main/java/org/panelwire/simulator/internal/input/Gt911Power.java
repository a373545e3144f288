package org.panelwire.simulator.internal.input;

import java.util.function.Consumer;
import org.panelwire.simulator.internal.bus.Net;
import org.panelwire.simulator.internal.time.NanoClock;

/** The GT911's reset, choice of address and sleep, all of which the host steers with RST and INT. */
final class Gt911Power {
    private static final long MS = 1_000_000;
    private static final long MIN_HOLD = 100_000;
    private static final int LOW_ADDRESS = 0x5D;
    private static final int HIGH_ADDRESS = 0x14;

    int address = LOW_ADDRESS;
    boolean asleep;
    boolean stalled;
    /** Whether INT is tied on the board, or else floats when the host does not drive it. */
    boolean strapped;

    boolean intWired;

    private final NanoClock clock;
    private final Consumer<String> violations;
    private Net.Drive hostInt = Net.Drive.OPEN;
    private long hostIntSince;
    private boolean inReset;
    private boolean starting;
    private long resetEdgeAt;
    private long sleptAt;

    Gt911Power(NanoClock clock, Consumer<String> violations) {
        this.clock = clock;
        this.violations = violations;
        resetEdgeAt = clock.now() - 5 * MS;
        hostIntSince = resetEdgeAt;
    }

    boolean answers() {
        return !inReset && !asleep && clock.now() - resetEdgeAt >= 5 * MS;
    }

    boolean scans() {
        return !inReset && !asleep && !starting && !stalled;
    }

    void powerUp(boolean resetLow) {
        inReset = resetLow;
        asleep = false;
        starting = false;
        if (intWired) {
            chooseAddress();
        }
    }

    void resetLine(boolean high) {
        if (high && inReset) {
            require(clock.now() - resetEdgeAt >= MIN_HOLD, "RST was low for less than 100 us.");
            if (intWired) {
                require(hostInt != Net.Drive.OPEN, "INT floated as RST rose, so the address is a matter of chance.");
                require(clock.now() - hostIntSince >= MIN_HOLD, "INT was set less than 100 us before RST rose.");
            }
            chooseAddress();
        }
        starting = high && hostInt != Net.Drive.OPEN;
        inReset = !high;
        asleep = false;
        resetEdgeAt = clock.now();
    }

    void hostDrivesInt(Net.Drive drive) {
        if (drive == hostInt) {
            return;
        }
        long held = clock.now() - hostIntSince;
        long sinceReset = clock.now() - resetEdgeAt;
        boolean wasLowLongEnough = hostInt == Net.Drive.LOW && held >= 50 * MS;
        if (starting) {
            require(sinceReset >= 5 * MS, "INT changed less than 5 ms after RST rose.");
            starting = drive != Net.Drive.OPEN;
            require(
                    starting || (wasLowLongEnough && sinceReset >= 55 * MS),
                    "INT was not held low for 50 ms after the address was taken.");
        } else if (asleep && drive == Net.Drive.HIGH) {
            require(clock.now() - sleptAt >= 58 * MS, "The chip was woken less than 58 ms after it went to sleep.");
        } else if (asleep && hostInt == Net.Drive.HIGH) {
            asleep = held < 2 * MS;
            require(!asleep, "INT was high for less than 2 ms, which does not wake the chip.");
        }
        stalled &= !wasLowLongEnough;
        hostInt = drive;
        hostIntSince = clock.now();
    }

    void sleep() {
        require(!intWired || hostInt == Net.Drive.LOW, "The sleep command came while INT was not driven low.");
        asleep = true;
        sleptAt = clock.now();
    }

    /** A floating INT gives the other address each time, which is the worst that chance can do. */
    private void chooseAddress() {
        if (hostInt != Net.Drive.OPEN) {
            address = hostInt == Net.Drive.HIGH ? HIGH_ADDRESS : LOW_ADDRESS;
        } else if (!strapped) {
            address = address == LOW_ADDRESS ? HIGH_ADDRESS : LOW_ADDRESS;
        }
    }

    private void require(boolean met, String sentence) {
        if (!met) {
            violations.accept(sentence);
        }
    }
}
