package io.github.tayberry.test;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A path such as {@code notes[0].tags[*].name}. */
final class DataPath {
  private static final Pattern WHOLE = Pattern.compile("\\w+(\\.\\w+|\\[(\\d{1,9}|\\*)])*");
  private static final Pattern STEP = Pattern.compile("\\w+|\\*");

  private final String path;
  private final List<String> steps;
  private final Function<String, AssertionError> failure;

  DataPath(String path, Function<String, AssertionError> failure) {
    if (!WHOLE.matcher(path).matches()) {
      throw new IllegalArgumentException(
          "\"" + path + "\" is not a path like notes[0].title or notes[*].title.");
    }
    this.path = path;
    this.steps = STEP.matcher(path).results().map(MatchResult::group).toList();
    this.failure = failure;
  }

  @Nullable Object in(@Nullable Object data) {
    return follow(data, 0);
  }

  private @Nullable Object follow(@Nullable Object value, int position) {
    if (position == steps.size()) {
      return value;
    }
    String step = steps.get(position);
    if (value instanceof Map<?, ?> object && object.containsKey(step)) {
      return follow(object.get(step), position + 1);
    }
    if (value instanceof List<?> items && step.equals("*")) {
      List<@Nullable Object> found = new ArrayList<>();
      for (Object item : items) {
        found.add(follow(item, position + 1));
      }
      return found;
    }
    if (value instanceof List<?> items
        && step.matches("\\d{1,9}")
        && Integer.parseInt(step) < items.size()) {
      return follow(items.get(Integer.parseInt(step)), position + 1);
    }
    throw failure.apply("There is no " + path + ": " + describe(value) + " has no " + step + ".");
  }

  private static String describe(@Nullable Object value) {
    if (value instanceof Map<?, ?> object) {
      return "an object with " + object.keySet();
    }
    return value instanceof List<?> items ? "a list of " + items.size() : String.valueOf(value);
  }
}
