package io.github.tayberry.test;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.tayberry.ErrorCode;
import io.github.tayberry.GraphQLResponse;
import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/** An operation's response. A failed assertion throws an {@link AssertionError} that shows it. */
public final class TestResponse {
  private final GraphQLResponse response;
  private final Map<String, ?> json;
  private final IntSupplier statements;

  TestResponse(GraphQLResponse response, IntSupplier statements) {
    this.response = response;
    this.json = response.toMap();
    this.statements = statements;
  }

  /**
   * The value at a path in the data, such as {@code notes[0].title}. Each {@code [*]} gives a list
   * with a value for every item. A path that leads nowhere fails the test.
   *
   * @return a String, Boolean, Integer, Long, BigInteger, BigDecimal, List, Map or null
   */
  public @Nullable Object value(String path) {
    return new DataPath(path, this::failure).in(json.get("data"));
  }

  /** As {@link #value(String)}, and fails the test unless the value is of {@code type}. */
  public <T> T value(String path, Class<T> type) {
    Object value = value(path);
    if (value == null || !type.isInstance(value)) {
      String found =
          value == null ? "null" : "the " + value.getClass().getSimpleName() + " " + value;
      throw failure(
          "Expected a " + type.getSimpleName() + " at " + path + ", but found " + found + ".");
    }
    return type.cast(value);
  }

  /** The errors, each with its {@code message}, {@code path} and {@code extensions}. */
  @SuppressWarnings("unchecked") // The specification fixes the shape.
  public List<Map<String, Object>> errors() {
    return json.get("errors") instanceof List<?> errors
        ? (List<Map<String, Object>>) errors
        : List.of();
  }

  /**
   * How many JDBC statements ran, lazy loads and resolvers' own queries included. A batch is one.
   *
   * @throws IllegalStateException if they could not be counted
   */
  public int statements() {
    return statements.getAsInt();
  }

  /** Asserts that there is no error. */
  public TestResponse assertNoErrors() {
    return check(!response.hasErrors(), "Expected no errors.");
  }

  /** Asserts that there are errors, and that all have this code. */
  public TestResponse assertError(ErrorCode code) {
    return assertError(code.name());
  }

  /** As {@link #assertError(ErrorCode)}, for a code of the application's own. */
  public TestResponse assertError(String code) {
    List<String> codes = errors().stream().map(TestResponse::codeOf).distinct().toList();
    return check(
        codes.equals(List.of(code)),
        "Expected the error " + code + ", but got " + (codes.isEmpty() ? "none" : codes) + ".");
  }

  /** Asserts the number of {@link #statements()}. */
  public TestResponse assertStatements(int expected) {
    int counted = statements();
    return check(
        counted == expected,
        "Expected " + expected + " SQL statement(s), but " + counted + " ran.");
  }

  /** The response as JSON. */
  @Override
  public String toString() {
    return new String(response.toJson(), UTF_8);
  }

  private static String codeOf(Map<String, Object> error) {
    return String.valueOf(
        error.get("extensions") instanceof Map<?, ?> extensions ? extensions.get("code") : null);
  }

  private TestResponse check(boolean holds, String message) {
    if (!holds) {
      throw failure(message);
    }
    return this;
  }

  private AssertionError failure(String message) {
    return new AssertionError(message + " The response is " + this);
  }
}
