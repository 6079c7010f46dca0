/** The smaller views: start, folder, activity, audits and plugins. */
@NullMarked
package org.resight.workbench.view;

import org.jspecify.annotations.NullMarked;
