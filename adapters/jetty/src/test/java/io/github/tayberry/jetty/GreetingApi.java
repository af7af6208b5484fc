package io.github.tayberry.jetty;

import graphql.ExecutionInput;
import graphql.GraphQL;
import graphql.schema.DataFetchingEnvironment;
import graphql.schema.GraphQLSchema;
import graphql.schema.idl.RuntimeWiring;
import graphql.schema.idl.SchemaGenerator;
import graphql.schema.idl.SchemaParser;
import io.github.tayberry.GraphQLRequest;
import io.github.tayberry.GraphQLResponse;
import io.github.tayberry.OperationType;
import io.github.tayberry.RequestContext;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Flow;
import java.util.concurrent.SubmissionPublisher;
import org.eclipse.jetty.server.Response;

/** A one-field API with no database. It takes its greeting from the request context. */
final class GreetingApi extends FakeApi {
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
    return new Response(GraphQL.newGraphQL(schema).build().execute(input).toSpecification());
  }

  @Override
  public Flow.Publisher<GraphQLResponse> subscribe(GraphQLRequest request) {
    return events;
  }

  void publish(String greeting) {
    events.submit(new Response(Map.of("data", Map.of("greet", greeting))));
  }

  @Override
  public Optional<OperationType> operationType(GraphQLRequest request) {
    return Optional.of(
        request.query().equals("subscription") ? OperationType.SUBSCRIPTION : OperationType.QUERY);
  }
}
