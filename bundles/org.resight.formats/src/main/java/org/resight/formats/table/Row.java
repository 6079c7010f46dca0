package org.resight.formats.table;

import java.util.List;
import org.resight.api.BadInputException;

/**
 * A row of cleaned cells.
 *
 * @param number where the user finds it in the file, from 1
 */
public record Row(int number, List<String> cells) {
    /** Empty beyond the row's end, and for column -1, which stands for a column that the table lacks. */
    public String cell(int column) {
        return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    /** The number of cells up to the last that is filled. */
    public int extent() {
        int extent = cells.size();
        while (extent > 0 && cells.get(extent - 1).isEmpty()) {
            extent--;
        }
        return extent;
    }

    public BadInputException fault(String message) {
        return new BadInputException(message).in("row " + number);
    }
}
