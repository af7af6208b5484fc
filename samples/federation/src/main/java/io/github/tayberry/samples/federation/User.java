package io.github.tayberry.samples.federation;

import io.github.tayberry.Choice;
import io.github.tayberry.GraphQLField;
import io.github.tayberry.GraphQLType;
import io.github.tayberry.federation.Extends;
import io.github.tayberry.federation.External;
import io.github.tayberry.federation.FromRouter;
import io.github.tayberry.federation.Key;
import io.github.tayberry.federation.OverrideFrom;
import io.github.tayberry.federation.Requires;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import org.jspecify.annotations.Nullable;

/** An entity of the users subgraph, to which this one adds fields. */
@Entity
@Table(name = "users")
@GraphQLType(
    allFields = true,
    queries = {})
@Extends
@Key("email")
public class User {
  @Id String email;

  @OverrideFrom("users")
  @Nullable String name;

  /** A copy, which saves the router a request on the way from a product. */
  @External @Nullable Integer totalProductsCreated;

  @GraphQLField(nullable = Choice.NO)
  @External
  static @Nullable Integer yearsOfEmployment(
      @FromRouter("yearsOfEmployment") @Nullable Integer years) {
    return years;
  }

  @GraphQLField
  @Requires("totalProductsCreated yearsOfEmployment")
  static @Nullable Integer averageProductsCreatedPerYear(
      @FromRouter("totalProductsCreated") @Nullable Integer total,
      @FromRouter("yearsOfEmployment") @Nullable Integer years) {
    if (total == null || years == null || years == 0) {
      return null;
    }
    return Math.round((float) total / years);
  }
}
