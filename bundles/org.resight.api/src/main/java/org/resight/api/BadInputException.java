package org.resight.api;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/**
 * A fault that the user can mend. The message stands alone: it names the file, row or key, the value found and what is
 * allowed. It is shown without a stack trace.
 */
public final class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public BadInputException(String message) {
        super(message);
    }

    public BadInputException(String message, Throwable cause) {
        super(message, cause);
    }

    /** A file or folder that could not be used; {@code action} reads like "read" or "write to". */
    public static BadInputException cannot(String action, Object file, IOException cause) {
        return new BadInputException("cannot " + action + " " + file + ": " + reason(cause), cause);
    }

    private static String reason(IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (cause instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (cause instanceof FileAlreadyExistsException existing) {
            return existing.getFile() + " is in the way";
        }
        if (cause instanceof FileSystemException system && system.getReason() != null) {
            return system.getReason();
        }
        return String.valueOf(cause.getMessage());
    }

    /** The same fault, with the file or key that it lies in put first. */
    public BadInputException in(String place) {
        return new BadInputException(place + ": " + getMessage(), this);
    }
}
