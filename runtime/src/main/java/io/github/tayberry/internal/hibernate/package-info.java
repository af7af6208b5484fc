/**
 * What writes need from Hibernate and JPA does not offer: the whole mapping, the state of the
 * persistence context, row locks, the order of a flush, and the second-level cache.
 *
 * <p>No other package imports Hibernate, and nothing here shows one of its types. Every member that
 * is called has to exist in both Hibernate 6.6 and 7.
 */
@NullMarked
package io.github.tayberry.internal.hibernate;

import org.jspecify.annotations.NullMarked;
