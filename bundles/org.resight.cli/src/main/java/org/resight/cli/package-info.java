/** The command line: a thin front end on the workflow. */
@NullMarked
package org.resight.cli;

import org.jspecify.annotations.NullMarked;
