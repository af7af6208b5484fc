package io.github.tayberry;

import graphql.execution.instrumentation.Instrumentation;
import graphql.schema.GraphQLSchema;

/**
 * A running GraphQL API. Get one from the class generated for a {@code @GraphQLApi} root, as in
 * {@code OrchardApi.builder(entityManagerFactory).build()}. It is safe to share between threads.
 */
public interface Api {
  /** Runs one operation. Failures are reported in the response and never thrown. */
  GraphQLResponse execute(GraphQLRequest request);

  /**
   * What an operation would do: its statements, and where a resolver could add one for each row. It
   * calls rules and methods that return a {@code Select}, but runs no statement of its own.
   *
   * @throws ApiException if the request would be refused
   */
  Explanation explain(GraphQLRequest request);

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
}
