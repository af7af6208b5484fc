package io.github.tayberry.jetty;

import graphql.ExecutionInput;
import graphql.GraphQL;
import graphql.execution.instrumentation.Instrumentation;
import graphql.execution.instrumentation.SimplePerformantInstrumentation;
import graphql.schema.DataFetchingEnvironment;
import graphql.schema.GraphQLSchema;
import graphql.schema.idl.RuntimeWiring;
import graphql.schema.idl.SchemaGenerator;
import graphql.schema.idl.SchemaParser;
import io.github.tayberry.Api;
import io.github.tayberry.Changes;
import io.github.tayberry.Explanation;
import io.github.tayberry.GraphQLRequest;
import io.github.tayberry.GraphQLResponse;
import io.github.tayberry.OperationType;
import io.github.tayberry.RequestContext;
import io.github.tayberry.internal.json.Json;
import jakarta.persistence.EntityManager;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Flow;
import java.util.concurrent.SubmissionPublisher;
import java.util.function.BiFunction;

/** A one-field API with no database. It takes its greeting from the request context. */
final class GreetingApi implements Api {
  final SubmissionPublisher<GraphQLResponse> events = new SubmissionPublisher<>(Runnable::run, 256);

  private final GraphQLSchema schema =
      new SchemaGenerator()
          .makeExecutableSchema(
              new SchemaParser().parse("type Query { greet(name: String!): String }"),
              RuntimeWiring.newRuntimeWiring()
                  .type("Query", type -> type.dataFetcher("greet", GreetingApi::greet))
                  .build());

  private static String greet(DataFetchingEnvironment field) {
    RequestContext context = field.getGraphQlContext().get(RequestContext.class);
    return context.get(String.class) + " " + field.getArgument("name");
  }

  @Override
  public GraphQLResponse execute(GraphQLRequest request) {
    ExecutionInput input =
        ExecutionInput.newExecutionInput(request.query())
            .graphQLContext(Map.of(RequestContext.class, request.context()))
            .build();
    return new Answer(GraphQL.newGraphQL(schema).build().execute(input).toSpecification());
  }

  @Override
  public Flow.Publisher<GraphQLResponse> subscribe(GraphQLRequest request) {
    return events;
  }

  void publish(String greeting) {
    events.submit(new Answer(Map.of("data", Map.of("greet", greeting))));
  }

  @Override
  public Optional<OperationType> operationType(GraphQLRequest request) {
    return Optional.of(
        request.query().equals("subscription") ? OperationType.SUBSCRIPTION : OperationType.QUERY);
  }

  @Override
  public <R> R write(RequestContext context, BiFunction<EntityManager, Changes, R> work) {
    throw new UnsupportedOperationException();
  }

  @Override
  public Explanation explain(GraphQLRequest request) {
    return new Explanation(List.of(), List.of());
  }

  @Override
  public GraphQLSchema schema() {
    return schema;
  }

  @Override
  public Optional<String> generatedFile(String name) {
    return Optional.empty();
  }

  @Override
  public Instrumentation instrumentation() {
    return SimplePerformantInstrumentation.INSTANCE;
  }

  private record Answer(Map<String, Object> toMap) implements GraphQLResponse {
    @Override
    public boolean hasErrors() {
      return toMap.containsKey("errors");
    }

    @Override
    public boolean hasData() {
      return toMap.containsKey("data");
    }

    @Override
    public byte[] toJson() {
      return Json.write(toMap);
    }
  }
}
