/** The Eclipse 4 application: its start, its commands and its window. */
@NullMarked
package org.resight.workbench;

import org.jspecify.annotations.NullMarked;
