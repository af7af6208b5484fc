package io.github.tayberry.samples.federation;

import io.github.tayberry.GraphQLType;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;

/** Not a federated entity, though it is part of a product's key. */
@Entity
@GraphQLType(
    allFields = true,
    queries = {})
public class ProductVariation {
  @Id String id;
}
