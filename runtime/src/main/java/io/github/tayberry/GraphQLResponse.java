package io.github.tayberry;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The answer to a {@link GraphQLRequest}, in the form that the GraphQL specification gives.
 *
 * <p>Only Tayberry implements this, and it may gain methods.
 */
public interface GraphQLResponse {
  /** False when the request was refused before it ran, so that there is no {@code data} entry. */
  boolean hasData();

  /** Whether there is an {@code errors} entry. */
  boolean hasErrors();

  /** The response as maps, lists and plain values. */
  Map<String, @Nullable Object> toMap();

  /** The response as JSON in UTF-8. */
  byte[] toJson();
}
