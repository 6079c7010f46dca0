/** Reads the R workspaces of NOAA's right whale assessment. */
@NullMarked
package org.resight.importer.noaa;

import org.jspecify.annotations.NullMarked;
