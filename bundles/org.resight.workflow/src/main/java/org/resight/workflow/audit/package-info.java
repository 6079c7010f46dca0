/** What the audits share: fitting many runs, and putting an outcome on the record. */
@Export(attribute = "x-internal:=true")
@NullMarked
package org.resight.workflow.audit;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
