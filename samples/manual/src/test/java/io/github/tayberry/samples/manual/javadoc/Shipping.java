package io.github.tayberry.samples.manual.javadoc;

import io.github.tayberry.GraphQLApi;
import io.github.tayberry.GraphQLField;
import io.github.tayberry.GraphQLId;
import io.github.tayberry.GraphQLType;
import io.github.tayberry.federation.Extends;
import io.github.tayberry.federation.External;
import io.github.tayberry.federation.InterfaceObject;
import io.github.tayberry.federation.Key;

/** The examples in the Javadoc of federation's directives. */
@GraphQLApi(types = {Parcel.class, Shipping.Courier.class, Shipping.Vehicle.class})
final class Shipping {
  @GraphQLType
  @Key("id")
  record Depot(@GraphQLId int id, @External String city) {}

  @GraphQLType
  @Extends
  @Key("id")
  record Courier(@GraphQLId int id) {}

  @GraphQLType
  @InterfaceObject
  @Key("id")
  record Vehicle(@GraphQLId int id) {
    @GraphQLField
    String dock() {
      return "D" + id;
    }
  }
}
