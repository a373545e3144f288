package org.panelwire.imaging.internal;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.zip.ZipException;

/** Words a failure as one sentence that names the file. */
public final class Failures {
    private Failures() {}

    public static IOException explain(String name, IOException cause) {
        return new IOException(name + " " + predicate(cause) + ".", cause);
    }

    /** Returns someone else's message in a form that fits into brackets. */
    static String detail(Throwable cause) {
        String message = cause instanceof FileSystemException refusal ? refusal.getReason() : cause.getMessage();
        return message == null
                ? "no reason given"
                : message.strip().replaceAll("[.!]+$", "").replaceAll("\\s+", " ");
    }

    private static String predicate(IOException cause) {
        if (cause instanceof BadImageException) {
            return String.valueOf(cause.getMessage());
        } else if (cause instanceof EOFException) {
            return "is cut short: it ends in the middle of an image";
        } else if (cause instanceof ZipException) {
            return "is damaged: it cannot be unzipped (" + detail(cause) + ")";
        } else if (cause instanceof NoSuchFileException) {
            return "does not exist";
        } else if (cause instanceof AccessDeniedException) {
            return "cannot be read: permission is denied";
        }
        return "cannot be read (" + detail(cause) + ")";
    }
}
