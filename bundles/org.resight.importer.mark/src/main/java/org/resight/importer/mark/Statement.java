package org.resight.importer.mark;

import java.util.List;
import org.resight.api.BadInputException;

/**
 * What a MARK file has between two semicolons.
 *
 * @param comment the comment on its line, or else on the line above; empty if there is none
 * @param commentInline whether that comment stands on its line
 * @param closed whether it ends with its semicolon
 */
record Statement(int line, List<String> words, String comment, boolean commentInline, boolean closed) {
    Statement withInlineComment(String text) {
        return new Statement(line, words, text, true, closed);
    }

    BadInputException fault(String message) {
        return new BadInputException(message).in("row " + line);
    }
}
