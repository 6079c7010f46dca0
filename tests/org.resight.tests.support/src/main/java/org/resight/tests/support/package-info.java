/** What the tests of several bundles share. */
@NullMarked
package org.resight.tests.support;

import org.jspecify.annotations.NullMarked;
