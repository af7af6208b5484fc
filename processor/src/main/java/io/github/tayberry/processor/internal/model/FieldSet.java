package io.github.tayberry.processor.internal.model;

import io.github.tayberry.processor.internal.diagnostic.Problem;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/** The selection in a federation directive, as in {@code sku variation { id }}. */
public record FieldSet(List<Selected> fields) {
  private static final Pattern TOKEN =
      Pattern.compile("[\\s,]*(\\.\\.\\.|[{}]|\\([^)]*\\)|[_A-Za-z]\\w*|[^\\s,])");
  private static final String NAME = "[_A-Za-z]\\w*";

  /** Reads the text, or refuses it on the element that carries it. */
  public static FieldSet parse(String text, Element origin) {
    Deque<String> tokens =
        TOKEN
            .matcher(text)
            .results()
            .map(token -> token.group(1))
            .collect(Collectors.toCollection(ArrayDeque::new));
    tokens.add("}");
    FieldSet set = read(tokens, "");
    if (set == null || !tokens.isEmpty()) {
      throw Problem.INVALID_FEDERATION.at(
          origin,
          "\"" + text + "\" is not a set of fields. Write it like \"sku variation { id }\".");
    }
    return set;
  }

  /** The path to each leaf, with dots between its steps. */
  public List<String> paths() {
    return fields.stream()
        .flatMap(
            field ->
                field.beneath() == null
                    ? Stream.of(field.name())
                    : field.beneath().paths().stream().map(path -> field.name() + "." + path))
        .toList();
  }

  public List<String> names() {
    return fields.stream().map(Selected::name).toList();
  }

  /** Reads up to and including a closing brace, or gives null where the text is malformed. */
  private static @Nullable FieldSet read(Deque<String> tokens, String onType) {
    List<Selected> fields = new ArrayList<>();
    for (String token = tokens.poll(); !"}".equals(token); token = tokens.poll()) {
      if ("...".equals(token) && "on".equals(tokens.poll())) {
        String type = tokens.poll();
        FieldSet inner = type != null && "{".equals(tokens.poll()) ? read(tokens, type) : null;
        if (inner == null) {
          return null;
        }
        fields.addAll(inner.fields());
        continue;
      }
      if (token == null || !token.matches(NAME)) {
        return null;
      }
      boolean hasArguments = take(tokens, "(?s)\\(.*\\)");
      boolean nested = take(tokens, "\\{");
      FieldSet beneath = nested ? read(tokens, "") : null;
      if (nested && beneath == null) {
        return null;
      }
      fields.add(new Selected(onType, token, hasArguments, beneath));
    }
    return fields.isEmpty() ? null : new FieldSet(fields);
  }

  private static boolean take(Deque<String> tokens, String pattern) {
    boolean matches = !tokens.isEmpty() && tokens.element().matches(pattern);
    if (matches) {
      tokens.remove();
    }
    return matches;
  }

  /**
   * One field.
   *
   * @param onType the type of the fragment that it is in, or empty
   */
  public record Selected(
      String onType, String name, boolean hasArguments, @Nullable FieldSet beneath) {}
}
