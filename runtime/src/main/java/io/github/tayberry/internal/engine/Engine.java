package io.github.tayberry.internal.engine;

import static java.util.Objects.requireNonNull;

import graphql.ExecutionInput;
import graphql.GraphQL;
import graphql.GraphQLContext;
import graphql.GraphQLError;
import graphql.execution.RawVariables;
import graphql.execution.ValuesResolver;
import graphql.execution.instrumentation.ChainedInstrumentation;
import graphql.execution.instrumentation.Instrumentation;
import graphql.execution.preparsed.PreparsedDocumentEntry;
import graphql.language.Document;
import graphql.language.OperationDefinition;
import graphql.schema.GraphQLSchema;
import io.github.tayberry.Api;
import io.github.tayberry.ApiException;
import io.github.tayberry.ErrorCode;
import io.github.tayberry.Explanation;
import io.github.tayberry.GraphQLRequest;
import io.github.tayberry.GraphQLResponse;
import io.github.tayberry.OperationType;
import io.github.tayberry.RequestContext;
import io.github.tayberry.internal.fetch.RootFields;
import io.github.tayberry.internal.operation.Arguments;
import io.github.tayberry.internal.operation.DocumentLimits;
import io.github.tayberry.internal.operation.Selection;
import io.github.tayberry.internal.operation.Shape;
import io.github.tayberry.internal.request.Budget;
import io.github.tayberry.internal.request.Request;
import io.github.tayberry.internal.request.Services;
import io.github.tayberry.internal.result.Errors;
import io.github.tayberry.internal.result.Row;
import io.github.tayberry.internal.schema.HostInstrumentation;
import io.github.tayberry.spi.plan.PlainType;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Flow;
import java.util.concurrent.SubmissionPublisher;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The implementation of {@link Api}. It writes JSON straight from the rows, and hands a request to
 * graphql-java's executor only for introspection or the application's instrumentation.
 */
public final class Engine implements Api {
  private final GraphQLSchema schema;
  private final Services services;
  private final Map<String, PlainType> roots = new HashMap<>();
  private final Documents documents;
  private final Instrumentation instrumentation;
  private final boolean instrumented;
  private final GraphQL executor;

  public Engine(
      GraphQLSchema schema,
      Services services,
      List<PlainType> rootTypes,
      List<Instrumentation> applications) {
    this.schema = schema;
    this.services = services;
    rootTypes.forEach(type -> roots.put(type.name(), type));
    this.documents = new Documents(schema, services);
    this.instrumentation = new HostInstrumentation(services);
    this.instrumented = !applications.isEmpty();
    this.executor =
        GraphQL.newGraphQL(schema)
            .instrumentation(
                new ChainedInstrumentation(
                    Stream.concat(Stream.of(instrumentation), applications.stream()).toList()))
            .preparsedDocumentProvider(
                (input, parse) ->
                    CompletableFuture.completedFuture(
                        new PreparsedDocumentEntry(
                            requireNonNull(
                                input.getGraphQLContext().<Document>get(Document.class)))))
            .build();
  }

  @Override
  public GraphQLResponse execute(GraphQLRequest request) {
    long start = System.nanoTime();
    GraphQLResponse response = answer(request);
    report(request, start, response.hasErrors());
    return response;
  }

  @Override
  public Flow.Publisher<GraphQLResponse> subscribe(GraphQLRequest request) {
    return subscriber -> {
      GraphQLResponse response = execute(request);
      try (SubmissionPublisher<GraphQLResponse> one = new SubmissionPublisher<>(Runnable::run, 1)) {
        one.subscribe(subscriber);
        one.submit(response);
      }
    };
  }

  @Override
  public Optional<OperationType> operationType(GraphQLRequest request) {
    return operationOf(request).map(Engine::typeOf);
  }

  private Optional<OperationDefinition> operationOf(GraphQLRequest request) {
    try {
      return Optional.of(documents.prepare(request.query()).operation(request.operationName()));
    } catch (Refused | StackOverflowError invalid) {
      return Optional.empty();
    }
  }

  private static OperationType typeOf(OperationDefinition operation) {
    return switch (operation.getOperation()) {
      case QUERY -> OperationType.QUERY;
      case MUTATION -> OperationType.MUTATION;
      case SUBSCRIPTION -> OperationType.SUBSCRIPTION;
    };
  }

  private void report(GraphQLRequest request, long start, boolean failed) {
    if (!services.listeners().isEmpty()) {
      Duration took = Duration.ofNanos(System.nanoTime() - start);
      Optional<OperationDefinition> operation = operationOf(request);
      services
          .listeners()
          .onOperation(
              request,
              operation.map(Engine::typeOf).orElse(null),
              operation.map(OperationDefinition::getName).orElse(null),
              took,
              failed);
    }
  }

  private GraphQLResponse answer(GraphQLRequest request) {
    try {
      Planned planned = plan(request);
      if (reasonForExecutor(planned.root()) != null) {
        return new MapResponse(executor.execute(input(request, planned.prepared().document())));
      }
      PlainType rootType = requireNonNull(roots.get(planned.root().type().getName()));
      return planned
          .prepared()
          .write(
              Row.of(
                  planned.root(),
                  field -> RootFields.run(planned.request(), field, rootType.field(field.name()))));
    } catch (Refused refused) {
      return refused.response();
    } catch (RuntimeException | StackOverflowError failure) {
      return new Refused(Errors.masked(failure, "while executing")).response();
    }
  }

  @Override
  public Explanation explain(GraphQLRequest request) {
    Planned planned;
    try {
      planned = plan(request);
    } catch (Refused refused) {
      throw refused.asException();
    }
    PlainType rootType = requireNonNull(roots.get(planned.root().type().getName()));
    List<Explanation.Step> steps = new ArrayList<>();
    for (Selection field : planned.root().fields()) {
      if (!field.name().startsWith("__")) {
        steps.addAll(RootFields.explain(planned.request(), field, rootType.field(field.name())));
      }
    }
    List<String> notes = new ArrayList<>();
    if (planned.root().type().equals(schema.getMutationType())) {
      notes.add(
          "The statements that write depend on the input. Only those that read the result are shown.");
    }
    Optional.ofNullable(reasonForExecutor(planned.root()))
        .ifPresent(
            reason -> notes.add("This runs on graphql-java's executor, because " + reason + "."));
    return new Explanation(steps, notes);
  }

  @Override
  public GraphQLSchema schema() {
    return schema;
  }

  @Override
  public Instrumentation instrumentation() {
    return instrumentation;
  }

  private Planned plan(GraphQLRequest request) throws Refused {
    Budget budget = new Budget(services.limits());
    Prepared prepared = documents.prepare(request.query());
    OperationDefinition operation = prepared.operation(request.operationName());
    Map<String, ?> variables = coerce(operation, request.variables());
    Shape root = prepared.plan(operation, variables);
    if (!services.introspection() && introspects(root)) {
      throw new Refused(
          new ApiException(ErrorCode.GRAPHQL_VALIDATION_FAILED, "Introspection is turned off."));
    }
    Arguments arguments =
        new Arguments(operation, variables, request.variables(), services.limits());
    return new Planned(
        prepared,
        root,
        new Request(services, request.context(), arguments, budget, request.root()));
  }

  @SuppressWarnings("NullAway") // graphql-java declares its variables non-null, and takes nulls.
  private Map<String, ?> coerce(
      OperationDefinition operation, Map<String, @Nullable Object> variables) throws Refused {
    if (operation.getVariableDefinitions().isEmpty()) {
      return Map.of();
    }
    try {
      DocumentLimits.checkVariables(variables, services.limits());
      return ValuesResolver.coerceVariableValues(
              schema,
              operation.getVariableDefinitions(),
              RawVariables.of(variables),
              GraphQLContext.getDefault(),
              Locale.ENGLISH)
          .toMap();
    } catch (ApiException exceeded) {
      throw new Refused(exceeded);
    } catch (RuntimeException misfit) {
      if (misfit instanceof GraphQLError error) {
        throw new Refused(List.of(error));
      }
      throw misfit;
    }
  }

  private @Nullable String reasonForExecutor(Shape root) {
    return instrumented
        ? "the API has instrumentation"
        : introspects(root) ? "it has introspection" : null;
  }

  private static boolean introspects(Shape root) {
    for (Selection field : root.fields()) {
      if (field.name().startsWith("__") && !field.isTypename()) {
        return true;
      }
    }
    return false;
  }

  private static ExecutionInput input(GraphQLRequest request, Document document) {
    ExecutionInput.Builder input =
        ExecutionInput.newExecutionInput(request.query())
            .operationName(request.operationName())
            .variables(request.variables())
            .locale(Locale.ENGLISH)
            .graphQLContext(
                Map.of(RequestContext.class, request.context(), Document.class, document));
    return (request.root() == null ? input : input.root(request.root())).build();
  }

  private record Planned(Prepared prepared, Shape root, Request request) {}
}
