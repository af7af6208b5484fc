/**
 * Reads what Tayberry's annotations say: names, descriptions, directives, scalars and enums. It
 * imports no other package of readers.
 */
@NullMarked
package io.github.tayberry.processor.internal.read.declaration;

import org.jspecify.annotations.NullMarked;
