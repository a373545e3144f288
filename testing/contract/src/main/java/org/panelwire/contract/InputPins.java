package org.panelwire.contract;

import java.time.Duration;
import org.osgi.annotation.versioning.ProviderType;

/** The wires of an {@link EmulatedInput}. A role is a setting's key without {@code pin.}. Use it only within its calls. */
@ProviderType
public interface InputPins {
    /** Returns whether the settings wire this pin. */
    boolean has(String role);

    /** Pulls a pin to ground, or lets it go back to high. Does nothing if it is not wired. */
    void ground(String role, boolean grounded);

    /** Lets time pass between two edges of one movement. */
    void pause(Duration time);

    /** Records, in one sentence, something that the datasheet forbids. It fails the test. */
    void violation(String sentence);
}
