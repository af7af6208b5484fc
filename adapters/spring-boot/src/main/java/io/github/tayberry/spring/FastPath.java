package io.github.tayberry.spring;

import static java.util.Objects.requireNonNull;

import graphql.ExecutionInput;
import graphql.ExecutionResult;
import graphql.execution.instrumentation.ChainedInstrumentation;
import graphql.execution.instrumentation.Instrumentation;
import graphql.execution.instrumentation.InstrumentationContext;
import graphql.execution.instrumentation.InstrumentationState;
import graphql.execution.instrumentation.SimpleInstrumentationContext;
import graphql.execution.instrumentation.parameters.InstrumentationCreateStateParameters;
import graphql.execution.instrumentation.parameters.InstrumentationExecutionParameters;
import graphql.language.OperationDefinition;
import graphql.schema.GraphQLSchema;
import graphql.schema.visibility.DefaultGraphqlFieldVisibility;
import io.github.tayberry.Api;
import io.github.tayberry.GraphQLRequest;
import io.github.tayberry.OperationType;
import io.github.tayberry.RequestContext;
import io.github.tayberry.internal.graphql.GraphQLJava;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.graphql.execution.GraphQlSource;
import org.springframework.graphql.execution.SubscriptionPublisherException;
import org.springframework.graphql.observation.GraphQlObservationInstrumentation;
import org.springframework.graphql.support.DefaultExecutionGraphQlRequest;
import org.springframework.util.StringUtils;
import reactor.adapter.JdkFlowAdapter;
import reactor.core.publisher.Flux;

/** Answers through {@link Api} itself, whenever graphql-java's executor would add nothing. */
final class FastPath {
  private static final Log LOG = LogFactory.getLog(FastPath.class);

  // Only Spring's schema shows the application's own types. A false match just takes the executor.
  private static final Pattern INTROSPECTION = Pattern.compile("__(schema|type)\\b");

  private final Api api;
  private final GraphQLSchema schema;
  private final Instrumentation observation;
  private final boolean enabled;
  private final boolean hasOwnFields;

  FastPath(Api api, GraphQlSource source) {
    this.api = api;
    this.schema = source.schema();
    List<Instrumentation> installed = flatten(source.graphQl().getInstrumentation()).toList();
    this.observation =
        new ChainedInstrumentation(
            installed.stream()
                .filter(each -> each.getClass() == GraphQlObservationInstrumentation.class)
                .toList());
    this.hasOwnFields = rootFields(schema) > rootFields(api.schema());
    String obstacle = obstacle(api, source, installed);
    this.enabled = obstacle == null;
    if (obstacle != null) {
      LOG.info("Every operation runs on graphql-java's executor, because " + obstacle + ".");
    }
  }

  /** The response, or null if the operation is for the executor. */
  @Nullable ExecutionResult answer(ExecutionInput input, RequestContext context) {
    String query = input.getQuery();
    if (!enabled || (query.contains("__") && INTROSPECTION.matcher(query).find())) {
      return null;
    }
    String name = input.getOperationName();
    GraphQLRequest request =
        GraphQLRequest.of(query)
            .withOperationName(StringUtils.hasLength(name) ? name : null)
            .withVariables(input.getVariables())
            .withContext(context)
            .withRoot(input.getRoot());
    OperationType type = api.operationType(request).orElse(null);
    if (type == null ? hasOwnFields : !isAllowed(type, input)) {
      return null;
    }
    return observed(
        input,
        () ->
            type == OperationType.SUBSCRIPTION
                ? events(request)
                : new WrittenResult(api.execute(request)));
  }

  private ExecutionResult events(GraphQLRequest request) {
    Flux<ExecutionResult> events =
        JdkFlowAdapter.flowPublisherToFlux(api.subscribe(request))
            .handle(
                (response, sink) -> {
                  WrittenResult result = new WrittenResult(response);
                  if (response.hasData()) {
                    sink.next(result);
                  } else {
                    sink.error(new SubscriptionPublisherException(result.getErrors(), null));
                  }
                });
    return ExecutionResult.newExecutionResult().data(events).build();
  }

  /** Keeps Spring's {@code graphql.request} timer and span. */
  private ExecutionResult observed(ExecutionInput input, Supplier<ExecutionResult> work) {
    InstrumentationState state =
        requireNonNull(
                observation.createStateAsync(
                    new InstrumentationCreateStateParameters(schema, input)))
            .join();
    InstrumentationContext<ExecutionResult> running =
        SimpleInstrumentationContext.nonNullCtx(
            observation.beginExecution(
                new InstrumentationExecutionParameters(input, schema), state));
    running.onDispatched();
    ExecutionResult result = work.get();
    running.onCompleted(result, null);
    return result;
  }

  /** Since 2.1, Spring refuses what does not suit the transport, such as a mutation by GET. */
  private static boolean isAllowed(OperationType type, ExecutionInput input) {
    // The key is a constant, so the compiler copies it and earlier versions link too.
    Set<OperationDefinition.Operation> allowed =
        input.getGraphQLContext().get(DefaultExecutionGraphQlRequest.ALLOWED_OPERATIONS_KEY);
    return allowed == null || allowed.contains(OperationDefinition.Operation.valueOf(type.name()));
  }

  private static @Nullable String obstacle(
      Api api, GraphQlSource source, List<Instrumentation> installed) {
    for (Instrumentation each : installed) {
      if (!each.equals(api.instrumentation())
          && !each.getClass().getName().startsWith("org.springframework.graphql.")) {
        return "the application has the instrumentation " + each.getClass().getName();
      }
    }
    if (GraphQLJava.hasDocumentProvider(source.graphQl())) {
      return "the application has a PreparsedDocumentProvider";
    }
    if (!(source.schema().getCodeRegistry().getFieldVisibility()
        instanceof DefaultGraphqlFieldVisibility)) {
      return "the application has a GraphqlFieldVisibility";
    }
    return new GeneratedWiring(api.schema()).isIntactIn(source.schema())
        ? null
        : "the application changes generated fields or their data fetchers";
  }

  private static Stream<Instrumentation> flatten(Instrumentation instrumentation) {
    return instrumentation instanceof ChainedInstrumentation chain
            && (chain.getClass() == ChainedInstrumentation.class
                || chain instanceof GeneratedInstrumentation)
        ? chain.getInstrumentations().stream().flatMap(FastPath::flatten)
        : Stream.of(instrumentation);
  }

  private static int rootFields(GraphQLSchema schema) {
    return new GeneratedWiring(schema)
        .rootNames().stream()
            .mapToInt(
                root -> requireNonNull(schema.getObjectType(root)).getFieldDefinitions().size())
            .sum();
  }
}
