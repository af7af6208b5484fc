package io.github.tayberry.maven;

import static io.github.tayberry.maven.FixtureProject.SETUP;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import graphql.schema.GraphQLSchema;
import io.github.tayberry.internal.json.Json;
import io.github.tayberry.maven.internal.bridge.Launch;
import io.github.tayberry.maven.internal.bridge.RunningApi;
import io.github.tayberry.maven.internal.operations.Documents;
import io.github.tayberry.maven.internal.operations.Explainer;
import io.github.tayberry.maven.internal.operations.ValidationSchema;
import io.github.tayberry.maven.internal.project.CompiledApi;
import io.github.tayberry.maven.internal.project.ProjectLoader;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs {@code explain}'s and {@code dev}'s work in a class loader of its own, on embedded H2. */
class RunningApiTest {
  private static final String ROWS =
      """
      -- One statement for each line, as Hibernate reads the file
      insert into Color (id, name) values (1, 'purple; dark')

      insert into Fruit (id, name, year, color_id) values (100, 'fig', 2020, 1) -- The first
      """;

  private static final List<String> console = new CopyOnWriteArrayList<>();
  private static final GraphQLSchema schema = ValidationSchema.of(FixtureProject.API.wholeSdl());
  private static ProjectLoader loader;
  private static RunningApi api;
  private static URI address;

  @TempDir Path folder;

  @BeforeAll
  static void start() {
    loader = FixtureProject.loader(FixtureProject.CLASSES);
    api = FixtureProject.start(loader, filledBy(ROWS), SETUP, "ann");
    address = api.serve(0, false, console::add);
  }

  @AfterAll
  static void stop() throws IOException {
    api.close();
    loader.close();
  }

  @Test
  void eachResultOfABatchShowsItsOwnSql() throws Exception {
    List<?> results =
        (List<?>)
            Json.parse(
                Http.post(
                    address,
                    List.of(
                        Map.of(
                            "operationName",
                            "Tree",
                            "query",
                            "query Tree { colors { name fruits { year } } }"),
                        Map.of("query", "{ greet(day: \"2020-01-02\") }"),
                        Map.of(
                            "query",
                            "mutation { createFruit(data: {name: \"plum\"}) { name } }"))));
    assertThat(results.get(0).toString())
        .contains("{colors=[{name=purple; dark, fruits=[{year=2020}]}]}");
    assertThat(statements(results.get(0)))
        .satisfiesExactly(
            sql -> assertThat(sql).matches("select .* from Color c1_0.*"),
            sql -> assertThat(sql).contains("from Fruit", "color_id", "?"));
    assertThat(results.get(1).toString()).contains("Hello ann 2020-01-02");
    assertThat(statements(results.get(1))).isEmpty();
    assertThat(statements(results.get(2))).anyMatch(sql -> sql.startsWith("insert into Fruit"));
    assertThat(console)
        .contains("Tree: 2 statements\n  " + String.join("\n  ", statements(results.get(0))));
  }

  @Test
  void itServesOnLoopbackAndOnlyUnderALocalName() throws IOException {
    assertThat(address.getHost()).isEqualTo("127.0.0.1");
    try (Socket socket = new Socket(address.getHost(), address.getPort())) {
      socket
          .getOutputStream()
          .write(
              "GET /graphql?query=%7B__typename%7D HTTP/1.0\r\nHost: shop.example\r\n\r\n"
                  .getBytes(UTF_8));
      assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
          .contains(" 403 ", "only at localhost");
    }
  }

  @Test
  void explainsWithTheSqlAndThePlanAndNamesAMissingIndex() {
    String query = "{ fruits(filters: {year: {exact: 2020}}) { name } }";
    RunningApi.Plan sql = api.explain(query, Map.of(), RunningApi.Detail.SQL);

    assertThat(sql.text())
        .contains("from Fruit f1_0 where f1_0.year=?")
        .doesNotContain("/* PUBLIC");
    assertThat(sql.warnings()).singleElement().asString().endsWith("on Fruit (year, id);");
    assertThat(api.explain(query, Map.of(), RunningApi.Detail.PLAN).text()).contains("/* PUBLIC");
  }

  @Test
  void aServerCanFailOnALazyLoad() throws Exception {
    Map<String, Object> request = Map.of("query", "{ colors { fruitCount } }");
    assertThat(Http.post(address, request)).contains("{\"fruitCount\":1}");

    try (RunningApi strict = FixtureProject.start(loader, filledBy(ROWS), SETUP, "ann")) {
      assertThat(Http.post(strict.serve(0, true, line -> {}), request))
          .contains("Color.fruitCount loads what its `reads` does not name");
    }
  }

  @Test
  void requiredVariablesGetValuesThatFitTheirTypesAndKeys() throws IOException {
    RunningApi.Plan plan =
        explain(
            """
            query($fruit: ID!, $crate: ID!, $node: ID!, $day: Date!, $name: String!, $filter: ColorFilter!) {
              fruit(id: $fruit) { name }
              crate(id: $crate) { id }
              node(id: $node) { ... on Crate { id } }
              greet(day: $day)
              fruits(filters: {name: {exact: $name}}) { id }
              colors(filters: $filter) { id }
            }""",
            "{}");
    assertThat(plan.statements()).as(plan.text()).isEqualTo(5);
    assertThat(
            explain("mutation($data: FruitInput!) { createFruit(data: $data) { name } }", "{}")
                .text())
        .contains("createFruit (Mutation.createFruit)", "e0.name");
  }

  @Test
  void conditionsAreSetAsTheyCostMostUnlessTheyAreGiven() throws IOException {
    String query =
        """
        query($deep: Boolean = false, $flat: Boolean!) {
          colors { fruits @include(if: $deep) { id } }
          fruits @include(if: $flat) { id }
          more: colors @skip(if: $flat) { fruits { id } }
        }""";
    assertThat(explain(query, "{}").statements()).isEqualTo(4);
    assertThat(explain(query, "{\"deep\": false, \"flat\": true}").statements()).isEqualTo(2);
  }

  @Test
  void aRefusalSaysWhichSettingHelps() {

    assertThatThrownBy(
            () -> explain("query($id: ID!) { fruit(id: $id) { id } }", "{\"id\": \"1\", "))
        .hasMessageContaining("not JSON");
    assertThatThrownBy(
            () -> explain("query($id: ID!) { fruit(id: $id) { id } }", "{\"id\": \"fig\"}"))
        .hasMessageContainingAll("is not an id of Fruit", "`variables`");
  }

  @Test
  void aRoleOpensWhatItGuards() throws IOException {
    assertThat(CompiledApi.hasPermissions(FixtureProject.CLASSES)).isTrue();
    assertThat(explain("{ reserve { id } }", "{}").statements()).isZero();
    try (RunningApi keeper = FixtureProject.start(loader, filledBy(""), SETUP, "bo", "keeper")) {
      assertThat(keeper.explain("{ reserve { id } }", Map.of(), RunningApi.Detail.HQL).statements())
          .isEqualTo(1);
      assertThatThrownBy(() -> keeper.serve(address.getPort(), false, console::add))
          .hasMessageContaining("-Dtayberry.port");
    }
  }

  @Test
  void aResolverClassThatCannotBeConstructedIsNamed() {
    assertThatThrownBy(() -> FixtureProject.start(loader, filledBy(""), null, null))
        .hasMessageContainingAll("fixture.Orchard, which has no constructor", "-Dtayberry.setup");
  }

  @Test
  void aScriptThatFailsIsNamedWithTheCause() {
    String script = "insert into Color (id)\nvalues (1);\ninsert into Colour (id)\nvalues (2);\n";
    assertThatThrownBy(() -> FixtureProject.start(loader, filledBy(script), SETUP, null))
        .hasMessageContainingAll("Cannot run import.sql", "Table \"COLOUR\" not found");
  }

  @Test
  void aUrlWithNoDriverIsNotRepeatedSinceItMayHoldAPassword() {
    Launch.Database database = new Launch.External("jdbc:nothing:shop?password=secret", null, null);
    assertThatThrownBy(() -> FixtureProject.start(loader, database, SETUP, null))
        .hasMessageContaining("No JDBC driver")
        .hasMessageNotContaining("secret");
  }

  private RunningApi.Plan explain(String text, String variables) throws IOException {
    Documents documents =
        Documents.read(List.of(Files.writeString(folder.resolve("a.graphql"), text)), schema);
    assertThat(documents.errors()).isEmpty();
    return new Explainer(api, schema, RunningApi.Detail.HQL)
        .explain(documents.operations().get(0), variables);
  }

  private static Launch.Database filledBy(String sql) {
    return new Launch.Embedded(true, new Launch.Script("import.sql", sql));
  }

  private static List<String> statements(Object result) {
    Map<?, ?> extensions = (Map<?, ?>) ((Map<?, ?>) result).get("extensions");
    return ((List<?>) extensions.get("statements")).stream().map(String.class::cast).toList();
  }
}
