/** Serves a generated API through Spring for GraphQL, on Spring Boot 3.5 and 4. */
@NullMarked
package io.github.tayberry.spring;

import org.jspecify.annotations.NullMarked;
