/** REST over an API's own fields. Each request becomes one GraphQL operation. */
@NullMarked
package io.github.tayberry.rest;

import org.jspecify.annotations.NullMarked;
