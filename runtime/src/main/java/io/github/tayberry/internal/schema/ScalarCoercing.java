package io.github.tayberry.internal.schema;

import static java.util.Objects.requireNonNull;

import graphql.GraphQLContext;
import graphql.execution.CoercedVariables;
import graphql.language.Value;
import graphql.schema.Coercing;
import graphql.schema.CoercingParseLiteralException;
import graphql.schema.CoercingParseValueException;
import graphql.schema.GraphQLScalarType;
import graphql.schema.GraphQLType;
import io.github.tayberry.ApiException;
import io.github.tayberry.internal.operation.Literals;
import io.github.tayberry.spi.value.ValueType;
import io.github.tayberry.spi.value.ValueTypes;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Checks a scalar's input and leaves it as JSON. Several Java types can share one scalar, so each
 * field reads the value into its own.
 */
public final class ScalarCoercing implements Coercing<Object, Object> {
  private final ValueType<?> type;

  ScalarCoercing(ValueType<?> type) {
    this.type = type;
  }

  @Override
  public Object serialize(Object value, GraphQLContext context, Locale locale) {
    // Rows hold JSON values already. Anything else comes from a field that the host added.
    boolean isJson =
        value instanceof String
            || value instanceof Boolean
            || value instanceof Map
            || value instanceof List;
    return isJson || (value instanceof Number && !writesNumbersAsText())
        ? value
        : type.write(value);
  }

  /** Whether a type is the scalar {@code Long} of an API that sends it as text. */
  public static boolean writesNumbersAsText(GraphQLType scalar) {
    return scalar instanceof GraphQLScalarType leaf
        && leaf.getCoercing() instanceof ScalarCoercing own
        && own.writesNumbersAsText();
  }

  private boolean writesNumbersAsText() {
    return type.equals(ValueTypes.LONG_AS_TEXT);
  }

  @Override
  public Object parseValue(Object input, GraphQLContext context, Locale locale) {
    try {
      type.read(input);
      return input;
    } catch (ApiException refused) {
      throw CoercingParseValueException.newCoercingParseValueException()
          .message(refused.getMessage())
          .extensions(Map.of("code", refused.code()))
          .build();
    }
  }

  @Override
  public Object parseLiteral(
      Value<?> literal, CoercedVariables variables, GraphQLContext context, Locale locale) {
    Object input = requireNonNull(Literals.toJson(literal, variables::get));
    try {
      type.read(input);
      return input;
    } catch (ApiException refused) {
      throw CoercingParseLiteralException.newCoercingParseLiteralException()
          .message(refused.getMessage())
          .extensions(Map.of("code", refused.code()))
          .build();
    }
  }

  @Override
  public Value<?> valueToLiteral(Object input, GraphQLContext context, Locale locale) {
    return Literals.fromJson(input);
  }
}
