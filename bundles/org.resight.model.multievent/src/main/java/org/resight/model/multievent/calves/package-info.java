/** The mother-calf model, its simulator, and the filters for survey records with calf labels. */
@NullMarked
package org.resight.model.multievent.calves;

import org.jspecify.annotations.NullMarked;
