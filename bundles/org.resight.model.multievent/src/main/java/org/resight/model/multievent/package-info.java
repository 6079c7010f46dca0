/** Hidden Markov models conditional on first sighting. */
@NullMarked
package org.resight.model.multievent;

import org.jspecify.annotations.NullMarked;
