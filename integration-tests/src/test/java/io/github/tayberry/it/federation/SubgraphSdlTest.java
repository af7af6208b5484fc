package io.github.tayberry.it.federation;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tayberry.GraphQLApi;
import io.github.tayberry.GraphQLDirective;
import io.github.tayberry.GraphQLQuery;
import io.github.tayberry.GraphQLRequest;
import io.github.tayberry.GraphQLType;
import io.github.tayberry.Transactions;
import io.github.tayberry.federation.Authenticated;
import io.github.tayberry.federation.ComposeDirective;
import io.github.tayberry.federation.Key;
import io.github.tayberry.federation.OverrideFrom;
import io.github.tayberry.federation.Policy;
import io.github.tayberry.federation.RequiresScopes;
import io.github.tayberry.federation.Tag;
import io.github.tayberry.it.support.Fixture;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.util.List;
import org.junit.jupiter.api.Test;

class SubgraphSdlTest {
  private final String sdl = Fixture.sdl(Depot.class);

  @Test
  void theLinkIsToTheLowestVersionThatHasWhatIsUsed() {
    assertThat(Fixture.sdl(Plainest.class)).contains("federation/v2.0\", import: [\"@key\"])");
    assertThat(sdl).contains("federation/v2.3\"");
    assertThat(Fixture.sdl(Scoped.class))
        .contains(
            "federation/v2.5\"",
            "@authenticated @requiresScopes(scopes: [[\"a\", \"b\"], [\"c\"]])");
    assertThat(Fixture.sdl(Policed.class))
        .contains(
            "federation/v2.6\"",
            "@tag(name: \"x\") @tag(name: \"y\") @policy(policies: [[\"p\"]])");
    assertThat(Fixture.sdl(Gradual.class))
        .contains("federation/v2.7\"", "@override(from: \"old\", label: \"percent(5)\")");
    assertThat(Fixture.sdl(Composed.class))
        .contains(
            "federation/v2.1\"",
            "@link(url: \"https://example.org/cache/v1.0\", import: [\"@cached\"])",
            "@composeDirective(name: \"@cached\")");
  }

  @Test
  void everyDirectiveHasADefinitionThatGraphqlJavaAccepts() {
    Transactions none = Transactions.local(request -> null);

    assertThat(
            List.of(
                PlainestApi.builder(none),
                ScopedApi.builder(none),
                PolicedApi.builder(none),
                GradualApi.builder(none),
                ComposedApi.builder(none)))
        .allSatisfy(
            api ->
                assertThat(
                        api.build().execute(GraphQLRequest.of("{ _service { sdl } }")).hasErrors())
                    .isFalse());
  }

  @Test
  void implementationsInheritKeysAndOnlyObjectsAreShareable() {
    assertThat(sdl)
        .contains(
            "interface Tool @key(fields: \"id\") {\n  id: ID!\n  name: String\n",
            "type Saw implements Tool @key(fields: \"id\") {\n  id: ID!\n  name: String @shareable\n",
            "type OtherTool implements Tool @key(fields: \"id\") {");
  }

  @Test
  void generatedValueTypesAreShareable() {
    assertThat(sdl)
        .contains(
            "type PageInfo @shareable",
            "type OffsetPaginationInfo @shareable",
            "type PartEdge @shareable")
        .doesNotContain("type Query @shareable");
  }

  @Test
  void whatIsInaccessibleIsSoInEverythingGeneratedForIt() {
    assertThat(sdl.lines().filter(line -> line.startsWith("  cost:")))
        .hasSize(7)
        .allMatch(line -> line.endsWith("@inaccessible"));
    assertThat(sdl.lines().filter(line -> line.matches("(type|input) Ledger.*")))
        .hasSize(5)
        .allMatch(line -> line.contains("@inaccessible"));
    assertThat(sdl)
        .contains("ledger(id: ID!): Ledger @inaccessible", "): LedgerConnection! @inaccessible");
  }

  @Test
  void namesThatAnotherSubgraphWouldHaveTooCanBeChanged() {
    assertThat(Fixture.sdl(Renamed.class))
        .contains("  stockNode(", "  stockNodes(", "input LevelFilter")
        .doesNotContain("  node(", "  nodes(", "StockFilter");
  }

  @Test
  void anInterfacesGuardsMoveToItsImplementations() {
    assertThat(Fixture.sdl(Vault.class))
        .contains(
            "interface Asset {\n  id: ID!\n  worth: Int\n",
            "type Coin implements Asset @authenticated {\n  id: ID!\n  worth: Int @policy",
            "type OtherAsset implements Asset @authenticated {\n  id: ID!\n  worth: Int @policy");
  }

  @Test
  void aHiddenTypesAggregatesAndInputsAreHiddenToo() {
    assertThat(
            Fixture.sdl(Vault.class).lines().filter(line -> line.matches("(type|input) Reserve.*")))
        .contains(
            "type ReserveAggregateSum @shareable @inaccessible {",
            "input ReserveKey @inaccessible {")
        .allMatch(line -> line.contains("@inaccessible"));
  }

  @Test
  void aWriteIsHiddenIfItNeedsAHiddenValueOrGivesAHiddenResult() {
    assertThat(Fixture.sdl(Vault.class).lines())
        .contains(
            "  createLocker(data: LockerInput!): Locker @inaccessible",
            "  updateLocker(data: LockerPartial!): Locker",
            "  audit: AuditPayload @inaccessible",
            "  finding: Finding @inaccessible");
  }

  @GraphQLType
  @Key("id")
  record Guest(int id) {}

  @GraphQLApi(types = Guest.class)
  static final class Plainest {}

  @GraphQLApi
  static final class Scoped {
    @GraphQLQuery
    @Authenticated
    @RequiresScopes({"a", "b"})
    @RequiresScopes("c")
    static int one() {
      return 1;
    }
  }

  @GraphQLApi
  static final class Policed {
    @GraphQLQuery
    @Policy("p")
    @Tag("x")
    @Tag("y")
    static int one() {
      return 1;
    }
  }

  @GraphQLApi
  static final class Gradual {
    @GraphQLQuery
    @OverrideFrom(value = "old", label = "percent(5)")
    static int one() {
      return 1;
    }
  }

  @GraphQLDirective
  @ComposeDirective("https://example.org/cache/v1.0")
  @interface Cached {}

  @GraphQLApi
  static final class Composed {
    @GraphQLQuery
    @Cached
    static int one() {
      return 1;
    }
  }

  @Entity(name = "Stock")
  @GraphQLType(allFields = true, node = true)
  @Key("id")
  static class Stock {
    @Id Integer id;
  }

  @GraphQLApi(
      types = Stock.class,
      rename = {
        @GraphQLApi.Rename(from = "Query.node", to = "stockNode"),
        @GraphQLApi.Rename(from = "Query.nodes", to = "stockNodes"),
        @GraphQLApi.Rename(from = "StockFilter", to = "LevelFilter")
      })
  static final class Renamed {}
}
