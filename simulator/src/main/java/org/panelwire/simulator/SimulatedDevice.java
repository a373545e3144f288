package org.panelwire.simulator;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** One emulated module: what it has suffered, and the faults that it can be given. Thread-safe. */
@ProviderType
public interface SimulatedDevice {
    /** Returns the model's name. */
    String model();

    /** Returns a sentence for each of the first 100 things that the host did against the datasheet. */
    List<String> violations();

    /** Returns the number of violations, including those past the first 100. */
    long violationCount();

    /** Forgets the violations so far. */
    void clearViolations();

    /** Returns how often the host has reset the chip. Power cuts do not count. */
    long resets();

    /** Returns whether the module is connected and has power. */
    boolean isPlugged();

    /** Pulls the module off. I2C gets no answer and a serial port is silent; SPI and parallel writes still succeed. */
    void unplug();

    /** Puts an unplugged module back, in its power-on state. */
    void plug();

    /** Resets the chip and scrambles its RAM, and tells no one. */
    void brownout();

    /** Leaves this many of the next I2C messages unacknowledged. The chip keeps its state. */
    void nack(int messages);

    /** Lets this many more bytes reach the chip, then fails the transfer in progress, once, as a short write. */
    void failAfter(long bytes);

    /** Makes transfers on the module's bus block, deaf to interrupts and to closing, until {@link #resume()}. */
    void hang();

    /** Lets blocked calls go on. */
    void resume();

    /**
     * Withdraws the service of the module's bus, or of its GPIO chips if it has only pins. What was open on it fails
     * from then on. Modules keep their power and state.
     */
    void removeBus();

    /** Offers the bus again. */
    void restoreBus();

    /** Ends every fault that is in force or still to come, and plugs the module in. Damage already done stays. */
    void clearFaults();
}
