/** Simulates open populations. It shares no code with the likelihood, so each can check the other. */
@NullMarked
package org.resight.model.jollyseber.simulation;

import org.jspecify.annotations.NullMarked;
