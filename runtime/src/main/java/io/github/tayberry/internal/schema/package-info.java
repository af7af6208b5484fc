/** Builds the graphql-java schema from the generated SDL, and connects it to the fetch plans. */
@NullMarked
package io.github.tayberry.internal.schema;

import org.jspecify.annotations.NullMarked;
