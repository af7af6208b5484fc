package io.github.tayberry;

import graphql.execution.instrumentation.Instrumentation;
import graphql.schema.GraphQLSchema;
import jakarta.persistence.EntityManager;
import java.util.Optional;
import java.util.concurrent.Flow;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * A running GraphQL API. The class that is generated for a {@link GraphQLApi} root builds one, and
 * it is safe to share between threads.
 *
 * <pre>{@code
 * Api api = ClubsApi.builder(entityManagerFactory).build();
 * byte[] json = api.execute(GraphQLRequest.of("{ clubs { name } }")).toJson();
 * }</pre>
 *
 * <p>Only Tayberry implements this, and it may gain methods.
 *
 * @see ApiBuilder
 * @see io.github.tayberry.http.GraphQLEndpoint
 */
public interface Api {
  /** Runs one query or mutation. Failures are reported in the response and never thrown. */
  GraphQLResponse execute(GraphQLRequest request);

  /**
   * Runs an operation of any kind as a stream of responses. The work starts, on the calling thread,
   * when a subscriber subscribes, and cancelling frees all that it holds.
   *
   * <p>A query or a mutation gives one response, and so does a refused request, whose response has
   * {@linkplain GraphQLResponse#hasData() no data}. A subscription gives one for each event, on
   * Tayberry's threads, so {@code onNext} must not block. A stream that fails, or whose subscriber
   * falls too far behind, ends with an {@link ApiException} that is fit to show the client.
   */
  Flow.Publisher<GraphQLResponse> subscribe(GraphQLRequest request);

  /**
   * The kind of operation that a request would run. It is empty if the document is invalid or names
   * no one operation, and running the request then says why.
   */
  Optional<OperationType> operationType(GraphQLRequest request);

  /**
   * Runs the application's own work in a writing transaction, and tells subscribers of the changes
   * that it announces once that commits. Where {@link Transactions} joins a transaction that is
   * already open, as under Spring, this does too.
   */
  <R extends @Nullable Object> R write(
      RequestContext context, BiFunction<EntityManager, Changes, R> work);

  /**
   * What an operation would do: its statements, and where a resolver could add one for each row. It
   * calls rules and methods that return a {@code Select}, but reads none of the entities' rows.
   *
   * @throws ApiException if the request would be refused
   */
  Explanation explain(GraphQLRequest request);

  /**
   * As {@link #explain(GraphQLRequest)}, with the statements in another form. Beyond HQL, the
   * warnings also name the indexes that the database lacks for them.
   *
   * @throws ApiException if the request would be refused
   */
  default Explanation explain(GraphQLRequest request, Explanation.Detail detail) {
    // A default, so that an application's stand-in for an API goes on compiling.
    throw new UnsupportedOperationException(getClass().getName() + " explains only as HQL");
  }

  /**
   * The schema, for use in another graphql-java host. Such a host passes the caller's {@link
   * RequestContext} in its {@code GraphQLContext}, under the key {@code RequestContext.class}.
   */
  GraphQLSchema schema();

  /**
   * What another graphql-java host should install beside {@link #schema()} to answer as {@link
   * #execute} does: it checks the limits, gives every error a code and keeps the written order of
   * variables.
   */
  Instrumentation instrumentation();

  /**
   * A file that the processor wrote for this API, such as {@code schema.graphqls} or {@code
   * openapi.json}.
   */
  Optional<String> generatedFile(String name);
}
