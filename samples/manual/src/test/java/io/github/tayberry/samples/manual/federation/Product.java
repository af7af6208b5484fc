package io.github.tayberry.samples.manual.federation;

import io.github.tayberry.GraphQLField;
import io.github.tayberry.GraphQLType;
import io.github.tayberry.Parent;
import io.github.tayberry.federation.External;
import io.github.tayberry.federation.FromRouter;
import io.github.tayberry.federation.Key;
import io.github.tayberry.federation.Requires;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import org.jspecify.annotations.Nullable;

@Entity
@GraphQLType(allFields = true)
@Key("id")
@Key("sku variation { id }")
class Product {
  @Id Long id;

  @Column(nullable = false)
  String sku;

  @ManyToOne(optional = false)
  Variation variation;

  int supplierId;

  @GraphQLField // in Product
  static Supplier supplier(@Parent("supplierId") int id) {
    return new Supplier(id);
  }

  @GraphQLField
  @External
  static @Nullable Integer weight(@FromRouter("weight") @Nullable Integer weight) {
    return weight;
  }

  @GraphQLField
  @Requires("weight")
  static int postage(@FromRouter("weight") @Nullable Integer weight) {
    return weight == null ? 0 : 2 * weight;
  }
}
