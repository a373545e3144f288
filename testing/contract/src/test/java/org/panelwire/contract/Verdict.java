package org.panelwire.contract;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/** Runs one promise of a contract, as JUnit would. */
final class Verdict {
    private Verdict() {}

    /** Returns the first failure's message, or "passed". */
    static String of(Stream<DynamicTest> tests) throws Throwable {
        try {
            for (DynamicTest test : tests.toList()) {
                test.getExecutable().execute();
            }
            return "passed";
        } catch (AssertionError failure) {
            return failure.getMessage();
        }
    }
}
