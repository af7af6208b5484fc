package io.github.tayberry.processor.schema;

import static java.util.Objects.requireNonNull;

import io.github.tayberry.processor.model.ApiModel;
import io.github.tayberry.processor.model.Argument;
import io.github.tayberry.processor.model.Input;
import io.github.tayberry.processor.model.InputTypeModel;
import io.github.tayberry.processor.model.InputUse;
import io.github.tayberry.processor.model.LeafTypes;
import io.github.tayberry.processor.model.Value;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Checks a default value's literal against its type, so that a bad one is no start-up failure. */
final class DefaultValue {
  private static final String STRING =
      "\"(?:[^\"\\\\\\n]|\\\\[\"\\\\/bfnrt]|\\\\u[0-9a-fA-F]{4})*+\"";
  private static final String INTEGER = "-?(?:0|[1-9][0-9]*)";
  private static final String NUMBER = INTEGER + "(?:\\.[0-9]+)?(?:[eE][+-]?[0-9]+)?";
  private static final Pattern TOKEN =
      Pattern.compile(STRING + "|[\\[\\]{}:]|[^\\s,\\[\\]{}:\"]+|\"");
  private static final Map<String, Consumer<String>> TEXT_FORMS =
      Map.of(
          "Date", LocalDate::parse,
          "Time", LocalTime::parse,
          "LocalDateTime", LocalDateTime::parse,
          "DateTime", OffsetDateTime::parse,
          "Duration", Duration::parse,
          "UUID", UUID::fromString,
          "Long", Long::parseLong,
          "BigInt", BigInteger::new,
          "Decimal", BigDecimal::new);

  private final ApiModel api;
  private final Deque<String> tokens = new ArrayDeque<>();

  DefaultValue(ApiModel api, String literal) {
    this.api = api;
    TOKEN.matcher(literal).results().forEach(token -> tokens.add(token.group()));
  }

  Optional<String> problemAs(InputUse type) {
    try {
      value(type.input(), type.absence() != InputUse.Absence.REFUSED);
      return Optional.ofNullable(tokens.peek()).map(extra -> "it goes on with " + extra);
    } catch (IllegalArgumentException | DateTimeException misfit) {
      return Optional.of(String.valueOf(misfit.getMessage()));
    }
  }

  private void value(Input type, boolean nullable) {
    if (take("null")) {
      require(nullable, "it cannot be null");
    } else if (type instanceof Input.Many many) {
      if (!take("[")) {
        value(many.element(), false);
        return;
      }
      while (!take("]")) {
        value(many.element(), many.nullableElements());
      }
    } else if (type instanceof Input.Leaf leaf) {
      leaf(leaf.value());
    } else {
      api.inputTypes().stream()
          .filter(input -> input.name().equals(type.graphQL()))
          .findFirst()
          .ifPresentOrElse(this::object, this::anyValue);
    }
  }

  private void object(InputTypeModel type) {
    require(take("{"), "an object starts with {");
    Map<String, Argument> left = new HashMap<>();
    type.fields().forEach(field -> left.put(field.name(), field));
    while (!take("}")) {
      String name = next();
      Argument field = left.remove(name);
      require(field != null && take(":"), type.name() + " has no field " + name + " to give");
      value(
          requireNonNull(field).type().input(), field.type().absence() != InputUse.Absence.REFUSED);
    }
    left.values()
        .forEach(
            field ->
                require(
                    field.type().absence() != InputUse.Absence.REFUSED
                        || !field.defaultValue().isEmpty(),
                    field.name() + " is missing"));
  }

  private void leaf(Value value) {
    String type = value.graphQL();
    Optional<LeafTypes.EnumModel> anEnum =
        api.leaves().enums().stream()
            .filter(model -> model.element().equals(value.declaration()))
            .findFirst();
    if (anEnum.isEmpty() && (value.declaration() != null || type.equals("JSON"))) {
      anyValue();
      return;
    }
    String token = next();
    boolean fits =
        switch (type) {
          case "Int" -> token.matches(INTEGER) && new BigInteger(token).bitLength() < Integer.SIZE;
          case "Float" -> token.matches(NUMBER);
          case "Boolean" -> token.matches("true|false");
          case "ID", "Long", "BigInt", "Decimal" -> token.matches(NUMBER) || token.matches(STRING);
          default ->
              anEnum
                  .map(model -> model.constants().containsKey(token))
                  .orElseGet(() -> token.matches(STRING));
        };
    require(fits, token + " is no " + type);
    TEXT_FORMS.getOrDefault(type, text -> {}).accept(token.replace("\"", ""));
  }

  private void anyValue() {
    if (take("[")) {
      while (!take("]")) {
        anyValue();
      }
    } else if (take("{")) {
      while (!take("}")) {
        require(next().matches("\\w+") && take(":"), "a field is written as name: value");
        anyValue();
      }
    } else {
      String token = next();
      require(token.matches(STRING + "|" + NUMBER + "|[_A-Za-z]\\w*"), token + " is no value");
    }
  }

  private boolean take(String token) {
    return token.equals(tokens.peek()) && tokens.remove() != null;
  }

  private String next() {
    require(!tokens.isEmpty(), "it ends too soon");
    return tokens.remove();
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new IllegalArgumentException(otherwise);
    }
  }
}
