/** A quick look: the posterior's mode, and a normal approximation round it. */
@NullMarked
package org.resight.sampler.laplace;

import org.jspecify.annotations.NullMarked;
