/** Carries changes between servers by PostgreSQL's LISTEN and NOTIFY. */
@NullMarked
package io.github.tayberry.postgresql;

import org.jspecify.annotations.NullMarked;
