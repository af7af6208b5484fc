/** What can be wrong with a declaration, and how it is reported. */
@NullMarked
package io.github.tayberry.processor.internal.diagnostic;

import org.jspecify.annotations.NullMarked;
