/**
 * The one place that uses what graphql-java marks as internal, so that an upgrade has one file to
 * check.
 */
@NullMarked
package io.github.tayberry.internal.graphql;

import org.jspecify.annotations.NullMarked;
