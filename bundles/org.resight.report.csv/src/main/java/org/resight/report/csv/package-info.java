/** The report of CSV files: summaries, draws and every table. */
@NullMarked
package org.resight.report.csv;

import org.jspecify.annotations.NullMarked;
