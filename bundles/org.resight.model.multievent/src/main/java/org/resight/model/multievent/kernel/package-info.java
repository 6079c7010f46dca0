/** The likelihood of many histories under a hidden Markov model, with its gradient. */
@NullMarked
package org.resight.model.multievent.kernel;

import org.jspecify.annotations.NullMarked;
