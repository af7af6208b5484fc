package io.github.tayberry.processor.internal.schema;

import static java.util.Objects.requireNonNull;

import io.github.tayberry.processor.internal.model.ApiModel;
import io.github.tayberry.processor.internal.model.Argument;
import io.github.tayberry.processor.internal.model.Input;
import io.github.tayberry.processor.internal.model.InputTypeModel;
import io.github.tayberry.processor.internal.model.InputUse;
import io.github.tayberry.processor.internal.sdl.Sdl;
import io.github.tayberry.processor.internal.sdl.SdlType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.util.ArrayDeque;
import java.util.Base64;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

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
          "Date",
          LocalDate::parse,
          "Time",
          LocalTime::parse,
          "LocalDateTime",
          LocalDateTime::parse,
          "DateTime",
          OffsetDateTime::parse,
          "Duration",
          Duration::parse,
          "UUID",
          text ->
              require(
                  UUID.fromString(text).toString().equalsIgnoreCase(text), text + " is no UUID"),
          "Base64",
          text -> Base64.getDecoder().decode(text.replace('-', '+').replace('_', '/')),
          "Long",
          Long::parseLong,
          "BigInt",
          BigInteger::new,
          "Decimal",
          BigDecimal::new);

  private static final Map<String, Consumer<String>> NARROW_CLASSES =
      Map.of("java.lang.Byte", Byte::parseByte, "java.lang.Short", Short::parseShort);

  private final ApiModel api;
  private final Sdl sdl;
  private final List<Argument> expanding;
  private final Deque<String> tokens = new ArrayDeque<>();

  /** A check of a literal that is, or is implied by, the defaults of {@code expanding}. */
  DefaultValue(ApiModel api, Sdl sdl, String literal, List<Argument> expanding) {
    this.api = api;
    this.sdl = sdl;
    this.expanding = expanding;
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
      String token = String.valueOf(tokens.peek());
      leaf(leaf.value().graphQL());
      if (leaf.value().declaration() == null && token.matches(INTEGER)) {
        NARROW_CLASSES.getOrDefault(leaf.value().javaType().toString(), text -> {}).accept(token);
      }
    } else {
      api.inputTypes().stream()
          .filter(input -> input.name().equals(type.graphQL()))
          .findFirst()
          .ifPresentOrElse(this::object, () -> generated(type.graphQL() + "!"));
    }
  }

  /** A value in a filter, whose types only the schema knows. */
  private void generated(String reference) {
    String name = reference.replaceFirst("!$", "");
    SdlType type = sdl.type(name);
    if (take("null")) {
      require(name.equals(reference), "it cannot be null");
    } else if (name.startsWith("[")) {
      boolean bracketed = take("[");
      while (!(bracketed && take("]"))) {
        generated(name.substring(1, name.length() - 1));
        if (!bracketed) {
          return;
        }
      }
    } else if (type != null && type.keyword.equals("input")) {
      api.inputTypes().stream()
          .filter(input -> input.name().equals(name))
          .findFirst()
          .ifPresentOrElse(this::object, () -> generatedObject(type));
    } else {
      leaf(name);
    }
  }

  private void generatedObject(SdlType type) {
    require(take("{"), "an object starts with {");
    Map<String, SdlType.Member> left = new HashMap<>(type.members);
    while (!take("}")) {
      String name = next();
      SdlType.Member field = left.remove(name);
      require(field != null && take(":"), type.name + " has no field " + name + " to give");
      generated(requireNonNull(field).type());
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
          requireNonNull(field).type().input(),
          !type.oneOf() && field.type().absence() != InputUse.Absence.REFUSED);
    }
    require(
        !type.oneOf() || left.size() == type.fields().size() - 1,
        type.name() + " takes exactly one field");
    type.fields().stream().filter(field -> left.containsKey(field.name())).forEach(this::leftOut);
  }

  private void leftOut(Argument field) {
    if (field.defaultValue().isEmpty()) {
      require(field.type().absence() != InputUse.Absence.REFUSED, field.name() + " is missing");
      return;
    }
    require(!expanding.contains(field), "the default of " + field.name() + " needs itself");
    List<Argument> deeper = Stream.concat(expanding.stream(), Stream.of(field)).toList();
    new DefaultValue(api, sdl, field.defaultValue(), deeper)
        .problemAs(field.type())
        .ifPresent(why -> require(false, why));
  }

  private void leaf(String type) {
    if (type.startsWith("[")) {
      generated(type);
      return;
    }
    SdlType declared = sdl.type(type);
    // Only the application's own code can tell what its scalar takes.
    if (type.equals("JSON")
        || api.leaves().scalars().stream()
            .anyMatch(scalar -> scalar.value().graphQL().equals(type))) {
      anyValue();
      return;
    }
    String token = next();
    boolean fits =
        switch (type) {
          case "Int" -> token.matches(INTEGER) && new BigInteger(token).bitLength() < Integer.SIZE;
          case "Float" -> token.matches(NUMBER) && Double.isFinite(Double.parseDouble(token));
          case "ID" -> token.matches(INTEGER) || token.matches(STRING);
          case "Upload" -> false;
          case "Boolean" -> token.matches("true|false");
          case "Long", "BigInt", "Decimal" -> token.matches(NUMBER) || token.matches(STRING);
          default ->
              (declared != null && declared.keyword.equals("enum"))
                  ? declared.members.containsKey(token)
                  : token.matches(STRING);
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
