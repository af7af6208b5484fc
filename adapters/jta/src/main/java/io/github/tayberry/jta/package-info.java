/** Runs an API in the transactions of a Jakarta EE server, or of any other JTA manager. */
@NullMarked
package io.github.tayberry.jta;

import org.jspecify.annotations.NullMarked;
