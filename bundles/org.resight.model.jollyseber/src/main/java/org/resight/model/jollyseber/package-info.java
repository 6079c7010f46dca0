/** The Jolly-Seber and birth-integrated models. */
@NullMarked
package org.resight.model.jollyseber;

import org.jspecify.annotations.NullMarked;
