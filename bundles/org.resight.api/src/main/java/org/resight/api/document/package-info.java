/** Results described as text, tables and figures, for reports and the workbench to draw. */
@Export
@Version("1.0.0")
@NullMarked
package org.resight.api.document;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
