package org.resight.provenance;

import java.io.IOException;
import java.sql.SQLException;

/** Something done with a store's files. */
@FunctionalInterface
interface Work<T> {
    T run() throws IOException, SQLException;
}
