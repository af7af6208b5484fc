/**
 * Derives REST resources and their OpenAPI document from an API's model and schema. It may import
 * {@code sdl}.
 */
@NullMarked
package io.github.tayberry.processor.internal.rest;

import org.jspecify.annotations.NullMarked;
