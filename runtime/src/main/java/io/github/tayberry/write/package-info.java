/** The generated write logic, as custom mutations call it. */
@NullMarked
package io.github.tayberry.write;

import org.jspecify.annotations.NullMarked;
