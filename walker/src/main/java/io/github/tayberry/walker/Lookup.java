package io.github.tayberry.walker;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** An input for a lookup, and the values that it has to match. */
record Lookup(Object input, Predicate<@Nullable Object> matches) {
  /** A lookup that a stored value is just inside or outside of, if the walker knows its rule. */
  static Optional<Lookup> of(String name, String scalar, Object sample) {
    Object input = requireNonNull(Scalars.asInput(scalar, sample));
    String text = sample.toString();
    boolean anyCase = name.matches("i[A-Z].*");
    String rule = anyCase ? Character.toLowerCase(name.charAt(1)) + name.substring(2) : name;
    return Optional.ofNullable(
        switch (rule) {
          case "isNull" -> new Lookup(true, Objects::isNull);
          case "inList" -> new Lookup(List.of(input), sample::equals);
          case "exact" ->
              anyCase ? text(text, true, String::equals) : new Lookup(input, sample::equals);
          case "contains" -> text(text.substring(text.length() / 2), anyCase, String::contains);
          case "startsWith" ->
              text(text.substring(0, (text.length() + 1) / 2), anyCase, String::startsWith);
          case "endsWith" -> text(text.substring(text.length() / 2), anyCase, String::endsWith);
          case "gt" -> compared(input, sample, sign -> sign > 0);
          case "gte" -> compared(input, sample, sign -> sign >= 0);
          case "lt" -> compared(input, sample, sign -> sign < 0);
          case "lte" -> compared(input, sample, sign -> sign <= 0);
          case "range" -> new Lookup(Map.of("start", input, "end", input), sample::equals);
          default -> null;
        });
  }

  private static Lookup text(String part, boolean anyCase, BiPredicate<String, String> test) {
    UnaryOperator<String> fold = text -> anyCase ? text.toUpperCase(Locale.ROOT) : text;
    return new Lookup(
        fold.apply(part),
        value -> value != null && test.test(fold.apply(value.toString()), fold.apply(part)));
  }

  private static Lookup compared(Object input, Object sample, IntPredicate sign) {
    return new Lookup(input, value -> value != null && sign.test(Scalars.compare(value, sample)));
  }
}
