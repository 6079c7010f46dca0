/** Reads and writes Program MARK's input files. */
@NullMarked
package org.resight.importer.mark;

import org.jspecify.annotations.NullMarked;
