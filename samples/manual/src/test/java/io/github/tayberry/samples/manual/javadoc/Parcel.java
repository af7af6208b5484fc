package io.github.tayberry.samples.manual.javadoc;

import io.github.tayberry.GraphQLField;
import io.github.tayberry.GraphQLType;
import io.github.tayberry.Parent;
import io.github.tayberry.federation.Authenticated;
import io.github.tayberry.federation.Inaccessible;
import io.github.tayberry.federation.Key;
import io.github.tayberry.federation.OverrideFrom;
import io.github.tayberry.federation.Policy;
import io.github.tayberry.federation.Provides;
import io.github.tayberry.federation.RequiresScopes;
import io.github.tayberry.federation.Shareable;
import io.github.tayberry.federation.Tag;
import io.github.tayberry.samples.manual.javadoc.Shipping.Depot;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;

@Entity
@GraphQLType(allFields = true)
@Key("id")
class Parcel {
  @Id Long id;
  int depotId;
  String depotCity;
  @Authenticated String buyer;
  @Inaccessible String warehouse;
  @Shareable String label;
  @Audited boolean insured;

  @RequiresScopes({"orders:read", "prices:read"})
  int cents;

  @Policy("sameRegion")
  String address;

  @OverrideFrom("orders")
  String status;

  @Tag("internal")
  String note;

  @GraphQLField
  @Provides("city")
  static Depot depot(@Parent("depotId") int id, @Parent("depotCity") String city) {
    return new Depot(id, city);
  }
}
