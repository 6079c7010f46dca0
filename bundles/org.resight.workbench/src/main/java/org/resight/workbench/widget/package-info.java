/** The controls that the views share, among them those that draw a report's blocks. */
@NullMarked
package org.resight.workbench.widget;

import org.jspecify.annotations.NullMarked;
