package io.github.tayberry.walker;

import graphql.schema.GraphQLArgument;
import graphql.schema.GraphQLEnumType;
import graphql.schema.GraphQLFieldDefinition;
import graphql.schema.GraphQLInputObjectField;
import graphql.schema.GraphQLInputObjectType;
import graphql.schema.GraphQLScalarType;
import graphql.schema.GraphQLType;
import graphql.schema.GraphQLTypeUtil;
import jakarta.persistence.metamodel.Attribute;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Makes values for input types. */
record Inputs(Samples samples) {
  private static final int DEEPEST = 4;

  static boolean isRequired(GraphQLArgument argument) {
    return GraphQLTypeUtil.isNonNull(argument.getType()) && !argument.hasSetDefaultValue();
  }

  static GraphQLInputObjectType objectOf(GraphQLType type) {
    return GraphQLTypeUtil.unwrapAllAs(type);
  }

  /** A value for each argument that needs one, or nothing if some cannot be made. */
  Optional<Map<String, Object>> arguments(GraphQLFieldDefinition field) {
    Map<String, Object> arguments = new HashMap<>();
    field.getArguments().stream()
        .filter(Inputs::isRequired)
        .forEach(argument -> arguments.put(argument.getName(), some(argument.getType(), null)));
    return arguments.containsValue(null) ? Optional.empty() : Optional.of(arguments);
  }

  /** A small value that is not empty, or null if none can be made. */
  @Nullable Object some(GraphQLType type, @Nullable Attribute<?, ?> attribute) {
    return some(type, attribute, 0);
  }

  private @Nullable Object some(GraphQLType type, @Nullable Attribute<?, ?> attribute, int depth) {
    GraphQLType bare = GraphQLTypeUtil.unwrapNonNull(type);
    if (GraphQLTypeUtil.isList(bare)) {
      return Optional.ofNullable(some(GraphQLTypeUtil.unwrapOne(bare), attribute, depth))
          .map(List::of)
          .orElse(null);
    } else if (bare instanceof GraphQLEnumType choices) {
      return choices.getValues().get(0).getName();
    } else if (bare instanceof GraphQLScalarType scalar) {
      return samples.input(scalar.getName(), attribute);
    }
    return depth > DEEPEST ? null : object((GraphQLInputObjectType) bare, depth);
  }

  private @Nullable Object object(GraphQLInputObjectType type, int depth) {
    // Of a filter's lookups, this one needs no value that fits a column.
    if (type.getField("isNull") != null) {
      return Map.of("isNull", false);
    }
    Map<String, Object> fields = new HashMap<>();
    type.getFields().stream()
        .filter(field -> GraphQLTypeUtil.isNonNull(field.getType()))
        .forEach(field -> fields.put(field.getName(), some(field.getType(), null, depth + 1)));
    for (GraphQLInputObjectField field : type.getFields()) {
      if (fields.isEmpty()) {
        Optional.ofNullable(some(field.getType(), null, depth + 1))
            .ifPresent(value -> fields.put(field.getName(), value));
      }
    }
    return fields.isEmpty() || fields.containsValue(null) ? null : fields;
  }
}
