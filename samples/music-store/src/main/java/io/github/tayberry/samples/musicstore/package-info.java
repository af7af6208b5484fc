/** A music store's API, on embedded H2 or on an existing Chinook database. */
@NullMarked
package io.github.tayberry.samples.musicstore;

import org.jspecify.annotations.NullMarked;
