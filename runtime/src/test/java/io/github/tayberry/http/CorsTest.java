package io.github.tayberry.http;

import static io.github.tayberry.http.Responses.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CorsTest {
  private static final String SHOP = "https://shop.example";
  private static final String ALLOW_ORIGIN = "Access-Control-Allow-Origin";
  private static final Sent PREFLIGHT =
      Sent.of("OPTIONS", "")
          .with("Origin", SHOP)
          .with("Access-Control-Request-Method", "POST")
          .with("Access-Control-Request-Headers", "authorization,content-type,<b>");

  private final ScriptedApi api = new ScriptedApi();
  private final GraphQLEndpoint listing =
      with(
          Cors.allowing(" HTTPS://Shop.example:443/")
              .withCredentials()
              .withExposedHeaders("X-Cost"));

  @Test
  void isClosedByDefault() {
    GraphQLEndpoint endpoint = GraphQLEndpoint.of(api);
    assertThat(endpoint.handle(PREFLIGHT).status()).isEqualTo(403);
    assertThat(endpoint.handle(json("{'query':'a'}").with("Origin", SHOP)).headers())
        .containsOnlyKeys("Content-Type");
  }

  @Test
  void grantsAListedOriginsPreflight() {
    EndpointResponse response = listing.handle(PREFLIGHT);
    assertThat(response.status()).isEqualTo(204);
    assertThat(response.headers())
        .containsEntry(ALLOW_ORIGIN, List.of(SHOP))
        .containsEntry("Access-Control-Allow-Credentials", List.of("true"))
        .containsEntry("Access-Control-Allow-Methods", List.of("POST"))
        .containsEntry("Access-Control-Allow-Headers", List.of("authorization, content-type"));
  }

  @Test
  void letsAListedOriginReadRefusalsToo() {
    assertThat(listing.handle(json("{").with("Origin", SHOP)).headers())
        .containsEntry(ALLOW_ORIGIN, List.of(SHOP))
        .containsEntry("Access-Control-Expose-Headers", List.of("X-Cost"))
        .containsEntry("Vary", List.of("Origin"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"http://shop.example", SHOP + ".other.example", SHOP + ":8443", "null"})
  void givesNothingToOtherOrigins(String origin) {
    EndpointResponse response = listing.handle(PREFLIGHT.with("Origin", origin));
    assertThat(response.status()).isEqualTo(403);
    assertThat(response.headers()).containsOnlyKeys("Content-Type", "Vary");
  }

  @ParameterizedTest
  @CsvSource({
    "https://api.example, '', true",
    "https://shop.example, cross-site, true",
    "https://public.example, same-origin, true",
    "https://api.example:8443, '', false",
    "http://api.example, cross-site, false",
    "https://other.example, '', false",
    "null, '', false"
  })
  void knowsItsOwnAndListedOrigins(String origin, String site, boolean allowed) {
    Sent request = Sent.of("GET", "").with("Origin", origin).with("Sec-Fetch-Site", site);
    assertThat(opensSocket(listing, request)).isEqualTo(allowed);
  }

  @Test
  void beingOpenToAllNeverExtendsToCookies() {
    GraphQLEndpoint open = with(Cors.anyOrigin());
    Sent request = Sent.of("GET", "").with("Origin", SHOP);
    assertThat(open.handle(PREFLIGHT).headers()).containsEntry(ALLOW_ORIGIN, List.of("*"));
    assertThat(opensSocket(open, request)).isTrue();
    assertThat(opensSocket(open, request.with("Cookie", "a=1"))).isFalse();
    assertThatIllegalStateException().isThrownBy(() -> Cors.anyOrigin().withCredentials());
  }

  @ParameterizedTest
  @ValueSource(strings = {"*", "shop.example", SHOP + "/app", "https://*.example", "null"})
  void refusesWhatNoBrowserWouldSendAsAnOrigin(String origin) {
    assertThatIllegalArgumentException().isThrownBy(() -> Cors.allowing(origin));
  }

  private GraphQLEndpoint with(Cors policy) {
    return GraphQLEndpoint.builder(api).cors(policy).build();
  }

  private static boolean opensSocket(GraphQLEndpoint endpoint, Sent request) {
    return endpoint.upgrade(request, List.of("graphql-transport-ws")).socket().isPresent();
  }
}
