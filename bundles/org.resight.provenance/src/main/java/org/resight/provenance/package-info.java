/** The store: an event log in H2, and contents in files named by their hash. */
@NullMarked
package org.resight.provenance;

import org.jspecify.annotations.NullMarked;
