/** Reads dated sightings and catalogues. */
@NullMarked
package org.resight.importer.sightings;

import org.jspecify.annotations.NullMarked;
