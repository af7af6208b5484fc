package io.github.tayberry.test;

import io.github.tayberry.Api;
import io.github.tayberry.Caller;
import io.github.tayberry.GraphQLRequest;
import io.github.tayberry.LazyLoads;
import io.github.tayberry.RequestContext;
import jakarta.persistence.EntityManagerFactory;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Runs operations against an {@link Api} on the calling thread. It is immutable, so one can be
 * shared by tests.
 *
 * <pre>{@code
 * TestClient client = TestClient.of(api, entityManagerFactory);
 * client.as(Caller.of("ann")).execute("{ clubs { name } }").assertNoErrors().assertStatements(1);
 * }</pre>
 *
 * @see TestResponse
 */
public final class TestClient {
  private final Api api;
  private final StatementCounter counter;
  private final RequestContext context;

  private TestClient(Api api, StatementCounter counter, RequestContext context) {
    this.api = api;
    this.counter = counter;
    this.context = context;
  }

  /**
   * A client for an anonymous caller. It turns on Hibernate's statistics for {@code factory}.
   *
   * @param factory the factory that the API works on, whose statements are counted
   */
  public static TestClient of(Api api, EntityManagerFactory factory) {
    return new TestClient(api, new StatementCounter(factory), RequestContext.empty());
  }

  /** This client for another caller. */
  public TestClient as(Caller caller) {
    return with(Caller.class, caller);
  }

  /**
   * This client with an error wherever a method loads a relation that its {@code reads} does not
   * name.
   */
  public TestClient failingOnLazyLoads() {
    return with(LazyLoads.class, LazyLoads.FAIL);
  }

  /** This client with one more value in its {@link RequestContext}. */
  public <T> TestClient with(Class<T> type, T value) {
    return new TestClient(api, counter, context.with(type, value));
  }

  /** Runs a query or a mutation that needs no variables. */
  public TestResponse execute(String document) {
    return execute(document, Map.of());
  }

  /**
   * Runs a query or a mutation.
   *
   * @param variables values as JSON gives them: text, numbers, booleans, lists, maps and null
   */
  public TestResponse execute(String document, Map<String, ? extends @Nullable Object> variables) {
    return counter.execute(
        api, GraphQLRequest.of(document).withVariables(variables).withContext(context));
  }
}
