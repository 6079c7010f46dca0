/** What a multievent model is made of: states, events, and steps whose cells are expressions. */
@NullMarked
package org.resight.model.multievent.definition;

import org.jspecify.annotations.NullMarked;
