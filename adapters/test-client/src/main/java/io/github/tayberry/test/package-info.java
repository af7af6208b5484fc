/** Runs operations in an application's tests, with no server and any test framework. */
@NullMarked
package io.github.tayberry.test;

import org.jspecify.annotations.NullMarked;
