package io.github.tayberry.samples.federation;

import io.github.tayberry.GraphQLType;
import io.github.tayberry.federation.Inaccessible;
import io.github.tayberry.federation.Shareable;
import jakarta.persistence.Embeddable;
import org.jspecify.annotations.Nullable;

/** A value that the inventory subgraph has too. */
@Embeddable
@GraphQLType(allFields = true)
@Shareable
public record ProductDimension(
    @Nullable String size, @Nullable Double weight, @Inaccessible @Nullable String unit) {}
