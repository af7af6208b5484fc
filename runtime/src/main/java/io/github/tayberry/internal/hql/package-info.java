/** Statements as small trees, and their rendering to HQL with bound parameters. */
@NullMarked
package io.github.tayberry.internal.hql;

import org.jspecify.annotations.NullMarked;
