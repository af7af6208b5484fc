package io.github.tayberry.samples.manual.serving;

import io.github.tayberry.FromContext;
import io.github.tayberry.GraphQLApi;
import io.github.tayberry.GraphQLMutation;
import io.github.tayberry.Upload;
import io.github.tayberry.http.Cookie;
import io.github.tayberry.http.Reply;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import orchard.Fruit;

@GraphQLApi(types = Fruit.class)
final class Shop {
  @GraphQLMutation
  static long importPrices(Upload file) throws IOException {
    try (InputStream content = file.open()) {
      return Prices.load(content);
    }
  }

  @GraphQLMutation
  static boolean signIn(String token, @FromContext Reply reply) {
    reply.cookie(Cookie.of("session", Sessions.open(token)).withMaxAge(Duration.ofDays(7)));
    reply.afterResponse(Sessions::sweep);
    return true;
  }
}
