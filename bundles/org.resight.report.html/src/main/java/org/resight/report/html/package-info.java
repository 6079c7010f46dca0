/** The report as one self-contained page. */
@NullMarked
package org.resight.report.html;

import org.jspecify.annotations.NullMarked;
