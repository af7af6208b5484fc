package io.github.tayberry.maven;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.github.tayberry.Transactions;
import io.github.tayberry.http.GraphQLEndpoint;
import io.github.tayberry.http.TrustedDocuments;
import io.github.tayberry.internal.json.Json;
import io.github.tayberry.jetty.GraphQLServer;
import io.github.tayberry.maven.fixture.Orchard;
import io.github.tayberry.maven.fixture.OrchardApi;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.apache.maven.plugin.MojoFailureException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OperationsTest {
  private static final String MANIFEST = "target/classes/META-INF/tayberry/trusted-documents.json";

  private SampleProject project;

  @BeforeEach
  void compile(@TempDir Path folder) throws IOException {
    project = new SampleProject(folder);
    project.compile(
        "shop.Shop",
        """
        type Query { fruits(pick: Pick, top: Int @deprecated, on: Date, at: Money): [Fruit] }
        type Fruit { id: ID, name(in: String): String, title: String @deprecated(reason: "Use name.") }
        input Pick { sizes: [Size], ripe: Boolean @deprecated }
        enum Size { SMALL, HUGE @deprecated }
        scalar Date
        scalar Money
        """);
  }

  @Test
  void eachBodyIsOneOperationWithTheFragmentsThatItNeeds() throws Exception {
    project.write(
        "web/list.graphql",
        """
        # Lists
        query Named { fruits { a: name(in: "🍐 }") ...Card } } query Ids { fruits { id } } # }
        fragment Unused on Fruit { id }
        """);
    project.write(
        "web/parts/card.gql",
        "fragment Card on Fruit { ...Key name }\nfragment Key on Fruit { id }");
    assertThat(bodies())
        .containsExactly(
            """
            query Named { fruits { a: name(in: "🍐 }") ...Card } }

            fragment Card on Fruit { ...Key name }

            fragment Key on Fruit { id }""",
            "query Ids { fruits { id } }");
  }

  @Test
  void aFileThatIsOneWholeDocumentIsItsBodyHoweverItWasSaved() throws Exception {
    String text = "# Crème 🍮\nfragment F on Fruit { id }\nquery One {\n  fruits { ...F }\n}\n";
    for (byte[] saved : SampleProject.savedForms(text)) {
      project.write("src/main/graphql/one.graphql", saved);
      assertThat(bodies()).containsExactly(text);
    }
  }

  @Test
  void theServerRunsWhatTheManifestListsByTextOrHashAndNothingElse() throws Exception {
    String text = "# Crème\nquery Kind { __typename }\n";
    project.write("kind.graphql", "\uFEFF" + text.replace("\n", "\r\n"));
    project.run(new OperationsMojo());
    String hash =
        HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8)));
    assertThat(entries())
        .containsExactly(Map.of("id", hash, "name", "Kind", "type", "query", "body", text));

    Transactions none =
        Transactions.local(
            request -> {
              throw new AssertionError("No operation here reads a row.");
            });
    GraphQLEndpoint endpoint =
        GraphQLEndpoint.builder(OrchardApi.builder(none).resolvers(Orchard.Setup.orchard()).build())
            .trustedDocuments(TrustedDocuments.read(project.folder.resolve(MANIFEST)))
            .build();
    try (GraphQLServer server = GraphQLServer.start(endpoint, 0)) {
      String answer = "{\"data\":{\"__typename\":\"Query\"}}";
      assertThat(Http.post(server.uri(), Map.of("query", text))).isEqualTo(answer);
      assertThat(Http.post(server.uri(), Map.of("documentId", hash))).isEqualTo(answer);
      assertThat(Http.post(server.uri(), Map.of("query", "{ __typename }"))).contains("FORBIDDEN");
    }
  }

  @Test
  void everyErrorIsGivenOnceWithTheFileAndLineThatHoldIt() throws IOException {
    project.write(
        "a.graphql", "query A { fruits { ...Card } }\r\nquery B { fruits { ...Card ...Lost } }");
    project.write(
        "b.graphql",
        "\n\nfragment Card on Fruit {\n  colour\n}\nfragment Spare on Fruit { taste }\n");
    project.write("c.graphql", "query C {\n  fruits { id ) }\n}\n");
    project.write(
        "d.graphql", "query D {\n  fruits(on: \"today\", at: 3) { id }\n}\nquery D { __typename }");
    assertThat(errors())
        .satisfiesExactlyInAnyOrder(
            error -> assertThat(error).contains("a.graphql:2:28: ", "Lost"),
            error -> assertThat(error).contains("b.graphql:4:3: ", "colour"),
            error -> assertThat(error).contains("b.graphql:6:27: ", "taste"),
            error -> assertThat(error).contains("c.graphql:2:15: "),
            error -> assertThat(error).contains("d.graphql:2:", "today"),
            error -> assertThat(error).contains("d.graphql:4:1: ", "D twice"));
    assertThat(project.folder.resolve(MANIFEST)).doesNotExist();
  }

  @Test
  void aFilesOwnFragmentWinsAndOtherwiseANameHasOneMeaning() throws Exception {
    project.write("a.graphql", "query A { fruits { ...F } } fragment F on Fruit { id }");
    project.write("b.graphql", "query B { fruits { ...F } } fragment F on Fruit { name }");
    assertThat(bodies()).hasSize(2);
    project.write("c.graphql", "query C { fruits { ...F } }");
    assertThat(errors())
        .singleElement()
        .asString()
        .contains("c.graphql:1:20", "a.graphql:1:29", "b.graphql:1:29");
  }

  @Test
  void aCycleOfFragmentsIsAnError() throws IOException {
    project.write("a.graphql", "{ fruits { ...F } } fragment F on Fruit { ...G }");
    project.write("b.graphql", "fragment G on Fruit { ...F }");
    assertThat(errors()).isNotEmpty().allMatch(error -> error.contains("cycle"));
  }

  @Test
  void whatIsDeprecatedGetsAWarningOrOnRequestFails() throws Exception {
    project.write(
        "a.graphql",
        """
        query A($size: Size = HUGE) {
          fruits(top: 1,
            pick: {ripe: true,
              sizes: [$size, HUGE]}) { ...F ... on Fruit { name } }
        }
        query B { fruits { ...F } }
        fragment F on Fruit { ... { title } }
        """);
    OperationsMojo goal = new OperationsMojo();
    project.run(goal);
    assertThat(project.warnings)
        .map(
            warning ->
                warning.replaceAll(".*a\\.graphql:(\\d+):\\d+: (\\S+) is deprecated.*", "$1 $2"))
        .containsExactly(
            "1 Size.HUGE", "2 Query.fruits(top:)", "3 Pick.ripe", "4 Size.HUGE", "7 Fruit.title");
    goal.failOnDeprecated = true;
    assertThatThrownBy(() -> project.run(goal))
        .hasMessageContaining("Fruit.title is deprecated: Use name.");
  }

  @Test
  void onlyTheProjectsOwnOperationsAreTrusted() throws Exception {
    for (String place :
        List.of("target", "web/node_modules/x", ".idea", "src/test/resources", "module")) {
      project.write(place + "/other.graphql", "query Other { __typename }");
    }
    project.write("module/pom.xml", "");
    project.write("web/schema.graphql", "type Query { a: Int }");
    project.write("web/empty.graphql", "# Nothing yet\n");
    assertThatThrownBy(this::bodies)
        .hasMessageContainingAll("Found no operations", "src/main/graphql");

    project.write("web/a.graphql", "query A { __typename }");
    assertThat(bodies()).containsExactly("query A { __typename }");
    project.write("src/main/graphql/b.graphql", "query B { __typename }");
    assertThat(bodies()).containsExactly("query B { __typename }");

    OperationsMojo goal = new OperationsMojo();
    goal.documents = List.of("web", "module/other.graphql");
    project.run(goal);
    assertThat(entries()).map(entry -> (String) entry.get("name")).containsExactly("Other", "A");
    goal.documents = List.of("wbe");
    assertThatThrownBy(() -> project.run(goal)).hasMessageContaining("wbe, which does not exist");
  }

  @Test
  void aSubgraphIsValidatedWithFederationsDefinitions() throws Exception {
    project.compile("shop.Shop", "type Query { a: Int @shareable }\n");
    project.write(
        "target/classes/META-INF/tayberry/shop.Shop/federation.graphqls",
        "directive @shareable on FIELD_DEFINITION type _Service { sdl: String! } extend type Query { _service: _Service! }");
    project.write("a.graphql", "{ a _service { sdl } }");
    assertThat(bodies()).containsExactly("{ a _service { sdl } }");
  }

  private List<String> errors() {
    return catchThrowableOfType(MojoFailureException.class, this::bodies)
        .getMessage()
        .lines()
        .skip(1)
        .toList();
  }

  private List<String> bodies() throws Exception {
    project.run(new OperationsMojo());
    return entries().stream().map(entry -> (String) entry.get("body")).toList();
  }

  private List<Map<?, ?>> entries() throws IOException {
    Map<?, ?> manifest = (Map<?, ?>) Json.parse(Files.readString(project.folder.resolve(MANIFEST)));
    return ((List<?>) manifest.get("operations"))
        .stream().<Map<?, ?>>map(entry -> (Map<?, ?>) entry).toList();
  }
}
