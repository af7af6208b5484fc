package io.github.tayberry.internal.engine;

import static java.util.Objects.requireNonNull;

import graphql.ExecutionInput;
import graphql.ExecutionResult;
import graphql.GraphQL;
import graphql.execution.instrumentation.ChainedInstrumentation;
import graphql.execution.instrumentation.Instrumentation;
import graphql.execution.preparsed.PreparsedDocumentEntry;
import graphql.language.Document;
import graphql.language.OperationDefinition;
import graphql.schema.GraphQLSchema;
import io.github.tayberry.Api;
import io.github.tayberry.ApiException;
import io.github.tayberry.Changes;
import io.github.tayberry.ErrorCode;
import io.github.tayberry.Explanation;
import io.github.tayberry.GraphQLRequest;
import io.github.tayberry.GraphQLResponse;
import io.github.tayberry.OperationType;
import io.github.tayberry.RequestContext;
import io.github.tayberry.internal.execution.RootFieldExecutor;
import io.github.tayberry.internal.operation.Selection;
import io.github.tayberry.internal.operation.Shape;
import io.github.tayberry.internal.request.Services;
import io.github.tayberry.internal.result.ResponseObject;
import io.github.tayberry.internal.schema.HostInstrumentation;
import io.github.tayberry.internal.subscription.Event;
import io.github.tayberry.internal.subscription.Subscriptions;
import io.github.tayberry.internal.write.ChangeLog;
import io.github.tayberry.spi.plan.PlainType;
import jakarta.persistence.EntityManager;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Flow;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The implementation of {@link Api}. It writes JSON straight from the rows, and hands a request to
 * graphql-java's executor only for introspection or the application's instrumentation.
 */
public final class Engine implements Api {
  private final GraphQLSchema schema;
  private final Services services;
  private final Planner planner;
  private final Subscriptions subscriptions;
  private final Instrumentation instrumentation;
  private final List<Instrumentation> applications;
  private final GraphQL executor;

  public Engine(
      GraphQLSchema schema,
      Services services,
      Subscriptions subscriptions,
      List<PlainType> rootTypes,
      List<Instrumentation> applications) {
    this.schema = schema;
    this.services = services;
    this.subscriptions = subscriptions;
    this.planner = new Planner(schema, services, rootTypes);
    this.instrumentation = new HostInstrumentation(services);
    this.applications = applications;
    this.executor = executorWith(applications);
  }

  @Override
  public GraphQLResponse execute(GraphQLRequest request) {
    long start = System.nanoTime();
    GraphQLResponse response;
    try {
      response = answer(request, planner.plan(request));
    } catch (RequestRejectedException | RuntimeException | StackOverflowError failure) {
      response = RequestRejectedException.by(failure).response();
    }
    report(request, start, response.hasErrors());
    return response;
  }

  @Override
  public Flow.Publisher<GraphQLResponse> subscribe(GraphQLRequest request) {
    return subscriber -> {
      boolean streams = operationType(request).equals(Optional.of(OperationType.SUBSCRIPTION));
      (streams ? start(request) : Streams.of(execute(request))).subscribe(subscriber);
    };
  }

  @Override
  public Optional<OperationType> operationType(GraphQLRequest request) {
    return planner.operationOf(request).map(Planner::typeOf);
  }

  @Override
  public <R> R write(RequestContext context, BiFunction<EntityManager, Changes, R> work) {
    return ChangeLog.write(services, context, work);
  }

  @Override
  public Explanation explain(GraphQLRequest request) {
    return explain(request, Explanation.Detail.HQL);
  }

  @Override
  public Explanation explain(GraphQLRequest request, Explanation.Detail detail) {
    Planned planned;
    try {
      planned = planner.plan(request);
    } catch (RequestRejectedException refused) {
      throw refused.asException();
    }
    List<Explanation.Step> steps = new ArrayList<>();
    for (Selection field : planned.root().fields()) {
      if (!field.name().startsWith("__")) {
        steps.addAll(
            RootFieldExecutor.explain(planned.request(), field, planned.planOf(field), detail));
      }
    }
    List<String> notes = new ArrayList<>();
    if (planned.type() == OperationType.MUTATION) {
      notes.add(
          "The statements that write depend on the input. Only those that read the result are shown.");
    } else if (planned.type() == OperationType.SUBSCRIPTION) {
      notes.add("These statements run for each event, or once for events that come together.");
    }
    Optional.ofNullable(reasonForExecutor(planned))
        .ifPresent(
            reason -> notes.add("This runs on graphql-java's executor, because " + reason + "."));
    return new Explanation(steps, notes);
  }

  @Override
  public GraphQLSchema schema() {
    return schema;
  }

  @Override
  public Optional<String> generatedFile(String name) {
    return name.matches("\\w[\\w.-]*") ? services.files().apply(name) : Optional.empty();
  }

  @Override
  public Instrumentation instrumentation() {
    return instrumentation;
  }

  private GraphQLResponse answer(GraphQLRequest request, Planned planned) {
    if (planned.type() == OperationType.SUBSCRIPTION) {
      throw new ApiException(
          ErrorCode.BAD_USER_INPUT,
          "A subscription has many responses. Send it over a WebSocket, or accept text/event-stream.");
    }
    if (reasonForExecutor(planned) != null) {
      return new MapResponse(onExecutor(request, planned));
    }
    return planned
        .prepared()
        .write(
            ResponseObject.of(
                planned.root(),
                field -> RootFieldExecutor.run(planned.request(), field, planned.planOf(field))));
  }

  private Flow.Publisher<GraphQLResponse> start(GraphQLRequest request) {
    long start = System.nanoTime();
    try {
      Flow.Publisher<GraphQLResponse> events = events(request, planner.plan(request));
      report(request, start, false);
      return events;
    } catch (RequestRejectedException | RuntimeException | StackOverflowError failure) {
      report(request, start, true);
      return Streams.of(RequestRejectedException.by(failure).response());
    }
  }

  private Flow.Publisher<GraphQLResponse> events(GraphQLRequest request, Planned planned)
      throws RequestRejectedException {
    Shape root = planned.root();
    if (root.fields().size() != 1) {
      throw new ApiException(
          ErrorCode.GRAPHQL_VALIDATION_FAILED, "A subscription selects exactly one root field.");
    }
    if (reasonForExecutor(planned) != null) {
      ExecutionResult started = onExecutor(request, planned);
      org.reactivestreams.Publisher<ExecutionResult> results = started.getData();
      if (results == null) {
        throw new RequestRejectedException(started.getErrors());
      }
      return Streams.ofResults(results);
    }
    Selection field = root.fields().get(0);
    // Equal maps can differ in the order of their entries, which is the priority of a sort.
    Object sameAs = List.of(request, request.variables().toString());
    return subscriptions.open(
        planned.request(),
        field,
        planned.planOf(field),
        sameAs,
        value -> {
          GraphQLResponse response =
              planned.prepared().write(ResponseObject.of(root, only -> value));
          return new Event<>(response, response.toJson().length);
        });
  }

  private void report(GraphQLRequest request, long start, boolean failed) {
    if (!services.listeners().isEmpty()) {
      Duration took = Duration.ofNanos(System.nanoTime() - start);
      Optional<OperationDefinition> operation = planner.operationOf(request);
      services
          .listeners()
          .onOperation(
              request,
              operation.map(Planner::typeOf).orElse(null),
              operation.map(OperationDefinition::getName).orElse(null),
              took,
              failed);
    }
  }

  private @Nullable String reasonForExecutor(Planned planned) {
    if (!applications.isEmpty()) {
      return "the API has instrumentation";
    }
    if (planned.request().context().find(Instrumentation.class).isPresent()) {
      return "its context has instrumentation";
    }
    return planned.introspects() ? "it has introspection" : null;
  }

  private ExecutionResult onExecutor(GraphQLRequest request, Planned planned) {
    return request
        .context()
        .find(Instrumentation.class)
        .map(own -> executorWith(Stream.concat(applications.stream(), Stream.of(own)).toList()))
        .orElse(executor)
        .execute(input(request, planned.prepared().document()));
  }

  private GraphQL executorWith(List<Instrumentation> added) {
    return GraphQL.newGraphQL(schema)
        .instrumentation(
            new ChainedInstrumentation(
                Stream.concat(Stream.of(instrumentation), added.stream()).toList()))
        .preparsedDocumentProvider(
            (input, parse) ->
                CompletableFuture.completedFuture(
                    new PreparsedDocumentEntry(
                        requireNonNull(input.getGraphQLContext().<Document>get(Document.class)))))
        .build();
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
}
