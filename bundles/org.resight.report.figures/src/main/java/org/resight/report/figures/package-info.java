/** The report of figures as SVG and PNG files. */
@NullMarked
package org.resight.report.figures;

import org.jspecify.annotations.NullMarked;
