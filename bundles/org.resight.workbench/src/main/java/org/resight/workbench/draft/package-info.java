/** The text of an assessment file while it is edited. Nothing here needs a display. */
@NullMarked
package org.resight.workbench.draft;

import org.jspecify.annotations.NullMarked;
