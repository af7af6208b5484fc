package io.github.tayberry.federation;

import graphql.execution.instrumentation.ChainedInstrumentation;
import graphql.execution.instrumentation.Instrumentation;
import io.github.tayberry.RequestContext;
import io.github.tayberry.http.RequestHeaders;

/**
 * Federated tracing (ftv1): the timings and errors of each field, which a router asks a subgraph
 * for.
 *
 * <pre>{@code
 * .context((request, reply) -> FederatedTracing.ifAsked(RequestContext.empty(), request.headers()))
 * }</pre>
 *
 * @see io.github.tayberry.RequestContext
 */
public final class FederatedTracing {
  private static final Instrumentation TRACING = new TraceInstrumentation();

  private FederatedTracing() {}

  /**
   * The context, with tracing added if the request has the header {@code
   * apollo-federation-include-trace: ftv1}. Such a request runs on graphql-java's executor, and its
   * response has the trace in {@code extensions.ftv1}. An {@code Instrumentation} that the context
   * already holds still runs.
   */
  public static RequestContext ifAsked(RequestContext context, RequestHeaders headers) {
    if (headers.first("apollo-federation-include-trace").filter("ftv1"::equals).isEmpty()) {
      return context;
    }
    return context.with(
        Instrumentation.class,
        context
            .find(Instrumentation.class)
            .<Instrumentation>map(own -> new ChainedInstrumentation(own, TRACING))
            .orElse(TRACING));
  }
}
