/** Filters that cut or pool occasions. */
@NullMarked
package org.resight.filter.occasions;

import org.jspecify.annotations.NullMarked;
