/** What menus and buttons do: each asks what it must, and calls a use case of the workflow. */
@NullMarked
package org.resight.workbench.command;

import org.jspecify.annotations.NullMarked;
