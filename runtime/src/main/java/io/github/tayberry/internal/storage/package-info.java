/**
 * What is known about the tables behind the entities: their columns, sizes, indexes and foreign
 * keys. Statements are shaped by it, and give the same rows whatever it says.
 */
@NullMarked
package io.github.tayberry.internal.storage;

import org.jspecify.annotations.NullMarked;
