package org.panelwire.launcher;

/** Ends the command with a sentence and an exit status. */
final class Failure extends RuntimeException {
    static final int FAILED = 1;
    static final int USAGE = 2;

    private static final long serialVersionUID = 1L;

    private final int status;

    Failure(int status, String sentence) {
        super(sentence);
        this.status = status;
    }

    int status() {
        return status;
    }
}
