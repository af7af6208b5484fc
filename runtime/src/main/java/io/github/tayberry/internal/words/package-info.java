/** The fixed names in a generated schema. It imports nothing. */
@NullMarked
package io.github.tayberry.internal.words;

import org.jspecify.annotations.NullMarked;
