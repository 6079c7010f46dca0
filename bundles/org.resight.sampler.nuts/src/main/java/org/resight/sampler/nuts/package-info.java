/** The No-U-Turn sampler. */
@NullMarked
package org.resight.sampler.nuts;

import org.jspecify.annotations.NullMarked;
