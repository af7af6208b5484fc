package io.github.tayberry.spring;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import graphql.ExecutionInput;
import graphql.language.OperationDefinition;
import graphql.schema.GraphQLFieldDefinition;
import graphql.schema.idl.SchemaDirectiveWiring;
import graphql.schema.idl.SchemaDirectiveWiringEnvironment;
import graphql.schema.idl.SchemaPrinter;
import graphql.schema.visibility.BlockedFields;
import io.github.tayberry.Api;
import io.github.tayberry.RequestContext;
import io.github.tayberry.Transactions;
import io.github.tayberry.spi.ApiDefinition;
import java.io.ByteArrayInputStream;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.graphql.ExecutionGraphQlResponse;
import org.springframework.graphql.execution.DefaultExecutionGraphQlService;
import org.springframework.graphql.execution.GraphQlSource;
import org.springframework.graphql.execution.OperationNotAllowedException;
import org.springframework.graphql.support.DefaultExecutionGraphQlRequest;

/** What an application may add to the schema, and what takes operations off the fast path. */
class HostSchemaTest {
  private static final String SDL =
      """
      scalar Date
      directive @shout on FIELD_DEFINITION
      interface Named { name: String }
      type Fruit implements Named { name: String @shout }
      union Food = Fruit
      input Pick @oneOf { name: String, picked: Date }
      type Query { fruit(pick: Pick, since: Date = "2020-01-31"): Fruit, food: Food @deprecated(reason: "Gone.") }
      type Mutation { eat: Boolean }
      """;

  private final Api api =
      new ApiDefinition(
              ApiDefinition.VERSION, name -> new ByteArrayInputStream(SDL.getBytes(UTF_8)))
          .builder(Transactions.local(request -> null))
          .build();
  private final GraphQlSource.SchemaResourceBuilder builder = GraphQlSource.schemaResourceBuilder();

  @Test
  void aloneItIsTheGeneratedSchema() {
    assertThat(new SchemaPrinter().print(source().schema()))
        .isEqualTo(new SchemaPrinter().print(api.schema()));
    assertThat(isFast("{ __typename }")).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"type Query { today: Date }", "extend type Query { today: Date }"})
  void aSchemaFileAddsRootFields(String file) {
    withFile(file)
        .configureRuntimeWiring(
            wiring ->
                wiring.type(
                    "Query",
                    type -> type.dataFetcher("today", field -> LocalDate.of(2020, 2, 29))));

    assertThat(source().graphQl().execute("{ today }").<Object>getData())
        .isEqualTo(Map.of("today", "2020-02-29"));
  }

  @Test
  void aFieldAddedToAGeneratedTypeIsRefusedAtStartUp() {
    withFile("extend type Fruit { price: Int }");

    assertThatIllegalStateException()
        .isThrownBy(this::source)
        .withMessageContaining("adds Fruit.price");
  }

  @Test
  void aFieldThatReturnsAGeneratedTypeIsRefusedAtStartUp() {
    withFile("type Query { best: [Food!] }");

    assertThatIllegalStateException().isThrownBy(this::source).withMessageContaining("Query.best");
  }

  @Test
  void aMappingOfAGeneratedFieldIsRefusedAtStartUp() {
    builder.configureRuntimeWiring(
        wiring -> wiring.type("Query", type -> type.dataFetcher("fruit", field -> null)));

    assertThatIllegalStateException()
        .isThrownBy(this::source)
        .withMessageContaining("Query.fruit is a generated field");
  }

  @Test
  void aDirectivesWiringIsNotBypassed() {
    SchemaDirectiveWiring shout =
        new SchemaDirectiveWiring() {
          @Override
          public GraphQLFieldDefinition onField(
              SchemaDirectiveWiringEnvironment<GraphQLFieldDefinition> field) {
            return field.setFieldDataFetcher(environment -> "FIG");
          }
        };
    builder.configureRuntimeWiring(wiring -> wiring.directive("shout", shout));

    assertThat(isFast("{ __typename }")).isFalse();
  }

  @Test
  void aDocumentProviderIsNotBypassed() {
    builder.configureGraphQl(
        graphQl ->
            graphQl.preparsedDocumentProvider(
                (input, parse) -> CompletableFuture.completedFuture(parse.apply(input))));

    assertThat(isFast("{ __typename }")).isFalse();
  }

  @Test
  void hiddenFieldsAreNotBypassed() {
    builder.configureRuntimeWiring(
        wiring ->
            wiring.fieldVisibility(BlockedFields.newBlock().addPattern("Fruit.name").build()));

    assertThat(isFast("{ __typename }")).isFalse();
  }

  @Test
  void aMutationThatTheTransportForbidsIsLeftForSpringToRefuse() {
    DefaultExecutionGraphQlRequest byGet =
        new DefaultExecutionGraphQlRequest("mutation { __typename }", null, null, null, "1", null);
    byGet.allowedOperations(Set.of(OperationDefinition.Operation.QUERY));
    GraphQlSource source = source();

    ExecutionGraphQlResponse response =
        new RoutingService(
                new FastPath(api, source),
                new DefaultExecutionGraphQlService(source),
                new Contexts(List.of()))
            .execute(byGet)
            .block();

    assertThat(response.getExecutionResult().getErrors())
        .singleElement()
        .isInstanceOf(OperationNotAllowedException.class);
  }

  private GraphQlSource.SchemaResourceBuilder withFile(String sdl) {
    return builder.schemaResources(new ByteArrayResource(sdl.getBytes(UTF_8)));
  }

  private GraphQlSource source() {
    new HostSchema(api).addTo(builder);
    return builder.build();
  }

  private boolean isFast(String query) {
    return new FastPath(api, source())
            .answer(ExecutionInput.newExecutionInput(query).build(), RequestContext.empty())
        != null;
  }
}
