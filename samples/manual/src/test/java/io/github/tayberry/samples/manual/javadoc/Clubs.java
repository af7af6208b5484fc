package io.github.tayberry.samples.manual.javadoc;

import io.github.tayberry.FromContext;
import io.github.tayberry.GraphQLApi;
import io.github.tayberry.GraphQLQuery;
import io.github.tayberry.RootValue;
import io.github.tayberry.samples.manual.Tenant;
import java.net.InetSocketAddress;

/** The examples in Javadoc that no page of the manual has. */
@GraphQLApi(types = {Club.class, Member.class, AddressInput.class})
final class Clubs {
  @GraphQLQuery
  static String tenantName(@FromContext Tenant tenant) {
    return tenant.name();
  }

  @GraphQLQuery
  static String region(@RootValue String region) {
    return region;
  }

  @GraphQLQuery
  static String reminder(Contact contact, InetSocketAddress relay) {
    return contact.email() + " via " + relay.getHostString();
  }
}
