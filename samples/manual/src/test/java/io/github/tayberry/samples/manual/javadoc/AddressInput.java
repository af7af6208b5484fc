package io.github.tayberry.samples.manual.javadoc;

import io.github.tayberry.Conversion;
import io.github.tayberry.GraphQLInput;
import java.net.InetSocketAddress;

@GraphQLInput
record AddressInput(String host, int port) {
  @Conversion
  InetSocketAddress toAddress() {
    return InetSocketAddress.createUnresolved(host, port);
  }
}
