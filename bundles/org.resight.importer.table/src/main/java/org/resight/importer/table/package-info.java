/** Reads and writes tables of histories, births and years. */
@NullMarked
package org.resight.importer.table;

import org.jspecify.annotations.NullMarked;
