/** The view of a run's or an audit's report. */
@NullMarked
package org.resight.workbench.report;

import org.jspecify.annotations.NullMarked;
