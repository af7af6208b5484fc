package io.github.tayberry;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What the application knows about one request: immutable values, found by their class.
 *
 * <pre>{@code
 * RequestContext context = RequestContext.empty().withCaller(Caller.of("ann", "staff"));
 * GraphQLRequest request =
 *     GraphQLRequest.of("{ tenantName }")
 *         .withContext(context.with(Tenant.class, new Tenant("north")));
 * }</pre>
 *
 * @see FromContext
 * @see Caller
 */
public final class RequestContext {
  private static final RequestContext EMPTY =
      new RequestContext(Map.of(Caller.class, Caller.anonymous()));

  private final Map<Class<?>, Object> values;

  private RequestContext(Map<Class<?>, Object> values) {
    this.values = values;
  }

  /** A context with an anonymous caller and nothing else. */
  public static RequestContext empty() {
    return EMPTY;
  }

  /** A copy of this context that holds {@code value} under {@code type}. */
  public <T> RequestContext with(Class<T> type, T value) {
    Map<Class<?>, Object> copy = new HashMap<>(values);
    copy.put(type, requireNonNull(value, "value"));
    return new RequestContext(copy);
  }

  /** A copy of this context for another caller. */
  public RequestContext withCaller(Caller caller) {
    return with(Caller.class, caller);
  }

  /** Who sent the request. */
  public Caller caller() {
    return get(Caller.class);
  }

  /** The value held under {@code type}, if there is one. */
  public <T> Optional<T> find(Class<T> type) {
    return Optional.ofNullable(values.get(type)).map(type::cast);
  }

  /**
   * The value held under {@code type}.
   *
   * @throws NoSuchElementException if there is none
   */
  public <T> T get(Class<T> type) {
    return find(type)
        .orElseThrow(
            () -> new NoSuchElementException("The request context holds no " + type.getName()));
  }

  /** Contexts with equal values are equal, and their subscribers share the reading of events. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RequestContext context && values.equals(context.values);
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }
}
