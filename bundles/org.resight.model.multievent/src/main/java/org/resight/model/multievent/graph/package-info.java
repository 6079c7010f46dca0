/** Arithmetic recorded once, then evaluated and differentiated many times. */
@NullMarked
package org.resight.model.multievent.graph;

import org.jspecify.annotations.NullMarked;
