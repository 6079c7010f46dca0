/** The report as an Excel workbook. */
@NullMarked
package org.resight.report.xlsx;

import org.jspecify.annotations.NullMarked;
