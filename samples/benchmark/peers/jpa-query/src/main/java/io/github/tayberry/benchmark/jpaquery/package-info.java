/** The catalogue served by graphql-jpa-query, which makes its schema from the JPA metamodel. */
@NullMarked
package io.github.tayberry.benchmark.jpaquery;

import org.jspecify.annotations.NullMarked;
