/** What the events hold, and reading and checking a store. */
@Export(attribute = "x-internal:=true")
@NullMarked
package org.resight.workflow.record;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
