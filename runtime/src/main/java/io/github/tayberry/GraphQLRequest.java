package io.github.tayberry;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One operation to run.
 *
 * <pre>{@code
 * byte[] json = api.execute(GraphQLRequest.of("{ clubs { name } }")).toJson();
 * }</pre>
 *
 * @param query the GraphQL document
 * @param operationName which of the document's operations to run, or null when it has only one
 * @param variables values as JSON gives them: text, numbers, booleans, lists, maps and null
 * @param context what the application knows about this request
 * @param root the value that {@link RootValue} parameters get
 * @see Api#execute
 */
public record GraphQLRequest(
    String query,
    @Nullable String operationName,
    Map<String, @Nullable Object> variables,
    RequestContext context,
    @Nullable Object root) {

  /** A request with no variables and an empty context. */
  public static GraphQLRequest of(String query) {
    return new GraphQLRequest(query, null, Map.of(), RequestContext.empty(), null);
  }

  /** This request for another of the document's operations. */
  public GraphQLRequest withOperationName(@Nullable String name) {
    return new GraphQLRequest(query, name, variables, context, root);
  }

  /** This request with other variables. */
  public GraphQLRequest withVariables(Map<String, ? extends @Nullable Object> values) {
    return new GraphQLRequest(query, operationName, new LinkedHashMap<>(values), context, root);
  }

  /** This request with another context. */
  public GraphQLRequest withContext(RequestContext newContext) {
    return new GraphQLRequest(query, operationName, variables, newContext, root);
  }

  /** This request with another root value. */
  public GraphQLRequest withRoot(@Nullable Object value) {
    return new GraphQLRequest(query, operationName, variables, context, value);
  }
}
