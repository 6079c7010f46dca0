/** Lays figures out as lines, shapes and texts, which any surface can paint. It needs no font or display. */
@Export
@Version("1.0.0")
@NullMarked
package org.resight.charts;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
