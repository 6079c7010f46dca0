/** Starts Equinox with the product's bundles, and hands the arguments to the command line. */
@NullMarked
package org.resight.launcher;

import org.jspecify.annotations.NullMarked;
