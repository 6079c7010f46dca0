/** The parts of a report that every model gets, and writing reports. */
@Export(attribute = "x-internal:=true")
@NullMarked
package org.resight.workflow.document;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
