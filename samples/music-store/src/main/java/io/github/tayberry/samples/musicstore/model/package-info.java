/** The store's entities: ordinary JPA, each with the fields that the API exposes. */
@NullMarked
package io.github.tayberry.samples.musicstore.model;

import org.jspecify.annotations.NullMarked;
