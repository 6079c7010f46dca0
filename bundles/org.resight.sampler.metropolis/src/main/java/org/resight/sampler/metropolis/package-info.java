/** A sampler for models that have no gradient. */
@NullMarked
package org.resight.sampler.metropolis;

import org.jspecify.annotations.NullMarked;
