/** Jakarta Bean Validation for Tayberry's mutations. */
@NullMarked
package io.github.tayberry.validation;

import org.jspecify.annotations.NullMarked;
