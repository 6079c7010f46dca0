/** What is open in the window, and the background work on it. */
@NullMarked
package org.resight.workbench.workspace;

import org.jspecify.annotations.NullMarked;
