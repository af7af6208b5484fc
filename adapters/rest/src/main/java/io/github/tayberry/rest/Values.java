package io.github.tayberry.rest;

import static java.util.stream.Collectors.joining;

import graphql.GraphQLContext;
import graphql.schema.CoercingParseValueException;
import graphql.schema.GraphQLEnumType;
import graphql.schema.GraphQLEnumValueDefinition;
import graphql.schema.GraphQLInputObjectField;
import graphql.schema.GraphQLInputObjectType;
import graphql.schema.GraphQLList;
import graphql.schema.GraphQLNamedType;
import graphql.schema.GraphQLScalarType;
import graphql.schema.GraphQLType;
import graphql.schema.GraphQLTypeUtil;
import io.github.tayberry.spi.value.ValueType;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Checks values against GraphQL's input types, so that a refusal can name where each one stood. */
final class Values {
  private Values() {}

  /** Adds a violation for everything in a JSON value that does not fit its type. */
  static void check(
      @Nullable Object value, GraphQLType declared, String path, List<Violation> found) {
    GraphQLType type = GraphQLTypeUtil.unwrapNonNull(declared);
    if (value == null) {
      if (GraphQLTypeUtil.isNonNull(declared)) {
        found.add(Violation.ofProperty(path, "A value is required."));
      }
    } else if (type instanceof GraphQLList list) {
      if (value instanceof List<?> items) {
        for (int index = 0; index < items.size(); index++) {
          check(items.get(index), list.getWrappedType(), path + "." + index, found);
        }
      } else {
        found.add(Violation.ofProperty(path, "Expected an array."));
      }
    } else if (type instanceof GraphQLInputObjectType object) {
      checkObject(value, object, path, found);
    } else {
      misfit(value, type).ifPresent(why -> found.add(Violation.ofProperty(path, why)));
    }
  }

  /**
   * The JSON value that a parameter's text stands for, or else the text, for {@link #misfit} to
   * refuse.
   */
  static Object fromText(String text, GraphQLNamedType type) {
    try {
      return switch (type.getName()) {
        case "Int" -> Integer.valueOf(text.strip());
        case "Float" -> new BigDecimal(text.strip());
        case "Boolean" ->
            text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false")
                ? Boolean.valueOf(text)
                : text;
        // A plus that was typed into a URL arrives as a space.
        case "DateTime" -> text.replaceFirst("(:\\d\\d(\\.\\d+)?) (\\d\\d:\\d\\d)$", "$1+$3");
        default -> text;
      };
    } catch (NumberFormatException notNumber) {
      return text;
    }
  }

  /** Why a value is not one of a scalar or an enum, if it is not. */
  static Optional<String> misfit(Object value, GraphQLType type) {
    String got = ", but got " + ValueType.quote(value) + ".";
    if (type instanceof GraphQLEnumType choices) {
      List<String> names =
          choices.getValues().stream().map(GraphQLEnumValueDefinition::getName).toList();
      return names.contains(value)
          ? Optional.empty()
          : Optional.of("Expected one of " + String.join(", ", names) + got);
    }
    GraphQLScalarType scalar = (GraphQLScalarType) type;
    try {
      var unused =
          scalar.getCoercing().parseValue(value, GraphQLContext.getDefault(), Locale.ENGLISH);
      return Optional.empty();
    } catch (CoercingParseValueException refused) {
      return Optional.of(
          switch (scalar.getName()) {
            case "Int" -> "Expected a whole number of 32 bits" + got;
            case "Float" -> "Expected a number" + got;
            case "Boolean" -> "Expected true or false" + got;
            case "String", "ID" -> "Expected text" + got;
            default -> String.valueOf(refused.getMessage());
          });
    }
  }

  private static void checkObject(
      Object value, GraphQLInputObjectType type, String path, List<Violation> found) {
    if (!(value instanceof Map<?, ?> object)) {
      found.add(Violation.ofProperty(path, "Expected an object."));
      return;
    }
    String prefix = path.isEmpty() ? "" : path + ".";
    for (Object name : object.keySet()) {
      if (type.getField(name.toString()) == null) {
        found.add(
            Violation.ofProperty(
                prefix + name,
                "This property is unknown, or cannot be written. These can: "
                    + namesIn(type)
                    + "."));
      }
    }
    for (GraphQLInputObjectField field : type.getFields()) {
      if (object.containsKey(field.getName()) || !field.hasSetDefaultValue()) {
        check(object.get(field.getName()), field.getType(), prefix + field.getName(), found);
      }
    }
  }

  private static String namesIn(GraphQLInputObjectType type) {
    return type.getFields().stream().map(GraphQLInputObjectField::getName).collect(joining(", "));
  }
}
