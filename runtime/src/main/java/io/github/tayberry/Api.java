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
   * The schema, for use in another graphql-java host. Such a host passes the caller's {@link
   * RequestContext} in its {@code GraphQLContext}, under the key {@code RequestContext.class}.
   */
  GraphQLSchema schema();

  /**
   * What another graphql-java host should install beside {@link #schema()} to answer as {@link
   * #execute} does: it gives every error a code and keeps the written order of variables.
   */
  Instrumentation instrumentation();
}
