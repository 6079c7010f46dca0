/** Checks that a plugin's author calls from JUnit 5 or any other framework. Each throws an AssertionError. */
@NullMarked
package org.resight.testkit;

import org.jspecify.annotations.NullMarked;
