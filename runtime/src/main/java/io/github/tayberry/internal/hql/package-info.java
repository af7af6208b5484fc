/**
 * Builds a statement as one tree, and renders that once as HQL with bound parameters.
 *
 * <p>A {@link io.github.tayberry.internal.hql.Term} says what is asked, about sources that have no
 * place yet. The translator turns it into {@link io.github.tayberry.internal.hql.Syntax}, and has
 * the sources joined with their row rules. The renderer turns a whole tree into text, and depends
 * on nothing else.
 */
@NullMarked
package io.github.tayberry.internal.hql;

import org.jspecify.annotations.NullMarked;
