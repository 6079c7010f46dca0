/** Fitting an assessment on the record, and fitting it again from the record. */
@Export(attribute = "x-internal:=true")
@NullMarked
package org.resight.workflow.run;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
