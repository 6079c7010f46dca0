/** The view of the record. */
@NullMarked
package org.resight.workbench.record;

import org.jspecify.annotations.NullMarked;
