/** The view of the capture histories. */
@NullMarked
package org.resight.workbench.data;

import org.jspecify.annotations.NullMarked;
