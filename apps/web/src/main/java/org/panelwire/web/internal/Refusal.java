package org.panelwire.web.internal;

import org.jspecify.annotations.Nullable;

/** Ends a request with an HTTP status and a sentence. */
final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int status;

    Refusal(int status, @Nullable String sentence) {
        super(sentence, null, false, false);
        this.status = status;
    }

    /** Shortens what the caller sent, for quoting in a sentence. */
    static String quote(String sent) {
        return "\"" + (sent.length() > 60 ? sent.substring(0, 60) + "..." : sent) + "\"";
    }

    int status() {
        return status;
    }
}
