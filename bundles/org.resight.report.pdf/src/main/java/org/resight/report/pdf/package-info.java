/** The report as a PDF document. */
@NullMarked
package org.resight.report.pdf;

import org.jspecify.annotations.NullMarked;
