/** Filters that choose, merge or recode animals. */
@NullMarked
package org.resight.filter.animals;

import org.jspecify.annotations.NullMarked;
