package io.github.tayberry.internal.paging;

import static java.util.Objects.requireNonNullElse;

import io.github.tayberry.ApiException;
import io.github.tayberry.ErrorCode;
import io.github.tayberry.spi.plan.FieldPlan;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Checks a client's paging arguments against a field's limits. */
public final class PageArguments {
  private PageArguments() {}

  public static Offset offset(FieldPlan field, Map<String, @Nullable Object> arguments) {
    Map<?, ?> pagination =
        arguments.get("pagination") instanceof Map<?, ?> given ? given : Map.of();
    return new Offset(
        notNegative("offset", requireNonNullElse((Integer) pagination.get("offset"), 0)),
        size(field, "limit", (Integer) pagination.get("limit")));
  }

  public static Slice slice(FieldPlan field, Map<String, @Nullable Object> arguments) {
    Integer first = (Integer) arguments.get("first");
    Integer last = (Integer) arguments.get("last");
    if (first != null && last != null) {
      throw new ApiException(ErrorCode.BAD_USER_INPUT, "Give either first or last, not both.");
    }
    String after = (String) arguments.get("after");
    String before = (String) arguments.get("before");
    boolean forward = last == null && (first != null || before == null || after != null);
    return new Slice(
        forward, forward ? size(field, "first", first) : size(field, "last", last), after, before);
  }

  private static int size(FieldPlan field, String name, @Nullable Integer asked) {
    if (asked == null) {
      return field.defaultLimit();
    }
    if (asked > field.maxLimit()) {
      throw new ApiException(
          ErrorCode.LIMIT_EXCEEDED,
          name
              + " is "
              + asked
              + ", but a page of "
              + field.coordinate()
              + " holds at most "
              + field.maxLimit()
              + " rows (limit: maxLimit).");
    }
    return notNegative(name, asked);
  }

  private static int notNegative(String name, int value) {
    if (value < 0) {
      throw new ApiException(
          ErrorCode.BAD_USER_INPUT, name + " is " + value + ", but it cannot be negative.");
    }
    return value;
  }

  public record Offset(int offset, int limit) {}

  /** The first or the last {@code size} rows between two cursors. */
  public record Slice(boolean forward, int size, @Nullable String after, @Nullable String before) {}
}
