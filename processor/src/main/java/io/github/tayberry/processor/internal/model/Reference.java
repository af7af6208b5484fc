package io.github.tayberry.processor.internal.model;

import org.jspecify.annotations.Nullable;

/**
 * How one key of a federated entity is resolved.
 *
 * @param type an entity's or a plain type's output
 * @param record what a representation is read into, or null if the database finds the row
 * @param resolver the application's method, which takes those records
 */
public record Reference(
    Output type,
    FieldSet key,
    @Nullable InputTypeModel record,
    FieldSource.@Nullable Computed resolver) {}
