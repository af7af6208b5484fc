package io.github.tayberry.samples.federation;

import io.github.tayberry.GraphQLType;
import io.github.tayberry.federation.InterfaceObject;
import io.github.tayberry.federation.Key;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToMany;
import java.util.List;

/** Adds a field to every implementation of the inventory subgraph's interface. */
@Entity
@GraphQLType(
    allFields = true,
    queries = {})
@InterfaceObject
@Key("id")
public class Inventory {
  @Id String id;
  @ManyToMany List<DeprecatedProduct> deprecatedProducts;
}
