/** Assessment files: reading them, and writing a first one. */
@Export(attribute = "x-internal:=true")
@NullMarked
package org.resight.workflow.assessment;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
