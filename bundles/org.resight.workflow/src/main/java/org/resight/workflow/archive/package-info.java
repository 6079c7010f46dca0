/** Handing runs over in a zip file, and taking them in. */
@Export(attribute = "x-internal:=true")
@NullMarked
package org.resight.workflow.archive;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
