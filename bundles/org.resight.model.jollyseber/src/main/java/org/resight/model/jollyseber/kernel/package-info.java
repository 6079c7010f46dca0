/** The likelihood's arithmetic. It knows nothing of animals' files, formulas or options. */
@NullMarked
package org.resight.model.jollyseber.kernel;

import org.jspecify.annotations.NullMarked;
