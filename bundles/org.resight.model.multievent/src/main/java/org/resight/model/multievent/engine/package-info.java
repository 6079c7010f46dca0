/** Binds a definition to data, which gives a posterior. */
@NullMarked
package org.resight.model.multievent.engine;

import org.jspecify.annotations.NullMarked;
