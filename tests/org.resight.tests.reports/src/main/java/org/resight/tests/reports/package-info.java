/** Tests that write one set of results in every format, and read each back with another library. */
@NullMarked
package org.resight.tests.reports;

import org.jspecify.annotations.NullMarked;
