/** Reads the files that R saves, without running R. */
@Export
@Version("1.0.0")
@NullMarked
package org.resight.formats.r;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
