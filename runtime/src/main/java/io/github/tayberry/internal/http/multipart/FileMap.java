package io.github.tayberry.internal.http.multipart;

import static io.github.tayberry.spi.value.ValueType.quote;

import io.github.tayberry.Upload;
import io.github.tayberry.internal.http.Refusal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Puts uploaded files where the {@code map} part of their request says. */
final class FileMap {
  private static final String FORM =
      "The part \"map\" must be an object like {\"0\": [\"variables.file\"]}.";

  private FileMap() {}

  static @Nullable Object place(
      @Nullable Object operations, @Nullable Object map, Map<String, Upload> files) {
    if (!(map instanceof Map<?, ?> pathsByPart)) {
      throw Refusal.badRequest(FORM);
    }
    for (String part : files.keySet()) {
      if (!pathsByPart.containsKey(part)) {
        throw Refusal.badRequest(
            "The \"map\" does not say where the part " + quote(part) + " goes.");
      }
    }
    Object filled = changeable(operations);
    pathsByPart.forEach(
        (part, paths) -> {
          Upload file = files.get(String.valueOf(part));
          if (file == null) {
            throw Refusal.badRequest(
                "The \"map\" names the part "
                    + quote(String.valueOf(part))
                    + ", which is missing.");
          }
          if (!(paths instanceof List<?> list)) {
            throw Refusal.badRequest(FORM);
          }
          list.forEach(path -> put(filled, String.valueOf(path), file));
        });
    return filled;
  }

  @SuppressWarnings("unchecked") // changeable made these collections.
  private static void put(@Nullable Object operations, String path, Upload file) {
    String[] steps = path.split("\\.", -1);
    int variables = operations instanceof List<?> ? 1 : 0;
    if (steps.length < variables + 2 || !steps[variables].equals("variables")) {
      throw misplaced(path);
    }
    Object holder = operations;
    for (int depth = 0; depth < steps.length - 1; depth++) {
      holder = child(holder, steps[depth], path);
    }
    String last = steps[steps.length - 1];
    // The specification asks for null in a file's place, and some clients leave "" or {}.
    Object present = child(holder, last, path);
    if (present != null && !present.equals("") && !present.equals(Map.of())) {
      throw misplaced(path);
    }
    if (holder instanceof List<?> items) {
      ((List<Object>) items).set(Integer.parseInt(last), file);
    } else if (holder instanceof Map<?, ?> object) {
      ((Map<String, Object>) object).put(last, file);
    }
  }

  private static @Nullable Object child(@Nullable Object holder, String step, String path) {
    if (holder instanceof Map<?, ?> object) {
      return object.get(step);
    }
    if (holder instanceof List<?> items
        && step.matches("\\d{1,9}")
        && Integer.parseInt(step) < items.size()) {
      return items.get(Integer.parseInt(step));
    }
    throw misplaced(path);
  }

  private static Refusal misplaced(String path) {
    return Refusal.badRequest(
        "The path " + quote(path) + " in \"map\" does not lead to a null in the variables.");
  }

  /** An application's decoder may give collections that cannot be changed. */
  private static @Nullable Object changeable(@Nullable Object json) {
    if (json instanceof Map<?, ?> object) {
      Map<String, @Nullable Object> copy = new LinkedHashMap<>();
      object.forEach((name, value) -> copy.put(String.valueOf(name), changeable(value)));
      return copy;
    }
    if (json instanceof List<?> items) {
      List<@Nullable Object> copy = new ArrayList<>();
      items.forEach(item -> copy.add(changeable(item)));
      return copy;
    }
    return json;
  }
}
