package io.github.tayberry.http;

import io.github.tayberry.GraphQLRequest;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Changes a result before it is sent, on every transport. */
@FunctionalInterface
public interface ResultHook {
  /**
   * The result to send. For a subscription it is called for each event, and must not block.
   *
   * @param result {@code data}, {@code errors} and {@code extensions}, in a map that the hook may
   *     change and return. The values in it may be shared, so replace them instead of changing
   *     them.
   */
  Map<String, @Nullable Object> apply(GraphQLRequest request, Map<String, @Nullable Object> result);
}
