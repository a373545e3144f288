package org.panelwire.shell.internal;

import org.jspecify.annotations.Nullable;

/** Ends a command with a sentence. Shells print it without a stack trace. */
final class Mistake extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Mistake(@Nullable String sentence) {
        super(sentence, null, false, false);
    }
}
