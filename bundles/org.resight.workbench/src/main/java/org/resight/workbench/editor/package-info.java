/** The assessment editor, whose forms come from the plugins' declarations of their options. */
@NullMarked
package org.resight.workbench.editor;

import org.jspecify.annotations.NullMarked;
