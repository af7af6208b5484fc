package io.github.tayberry.internal.operation;

import static java.util.Objects.requireNonNull;

import graphql.language.Argument;
import graphql.language.ArrayValue;
import graphql.language.Node;
import graphql.language.NullValue;
import graphql.language.ObjectField;
import graphql.language.ObjectValue;
import graphql.language.OperationDefinition;
import graphql.language.Value;
import graphql.language.VariableDefinition;
import graphql.language.VariableReference;
import graphql.schema.GraphQLArgument;
import graphql.schema.GraphQLInputObjectField;
import graphql.schema.GraphQLInputObjectType;
import graphql.schema.GraphQLList;
import graphql.schema.GraphQLType;
import graphql.schema.GraphQLTypeUtil;
import graphql.schema.InputValueWithState;
import io.github.tayberry.ApiException;
import io.github.tayberry.ErrorCode;
import io.github.tayberry.Limits;
import io.github.tayberry.internal.error.Limit;
import io.github.tayberry.internal.json.UnorderedObject;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Gives each selection its arguments as JSON values. graphql-java does this only for the field that
 * it is fetching, and in the schema's order, whereas the priority of an order is as written.
 */
public final class Arguments {
  private static final long LISTS_IN_A_REQUEST = 20;

  private final OperationDefinition operation;
  private final Map<String, ?> coerced;
  private final @Nullable Map<String, ?> written;
  private final IdentityHashMap<Selection, Map<String, @Nullable Object>> known =
      new IdentityHashMap<>();
  private final Limits limits;
  private long valuesInVariables;

  /**
   * Arguments for one request.
   *
   * @param written the variables as the client sent them, or null if the host did not keep them
   */
  public Arguments(
      OperationDefinition operation,
      Map<String, ?> coerced,
      @Nullable Map<String, ?> written,
      Limits limits) {
    this.limits = limits;
    this.operation = operation;
    this.coerced = coerced;
    this.written = written;
  }

  public Map<String, @Nullable Object> of(Selection selection) {
    List<GraphQLArgument> declared = selection.definition().getArguments();
    if (declared.isEmpty()) {
      return Map.of();
    }
    return known.computeIfAbsent(selection, key -> readAll(selection, declared));
  }

  private Map<String, @Nullable Object> readAll(
      Selection selection, List<GraphQLArgument> declared) {
    Map<String, @Nullable Object> values = new HashMap<>();
    for (Argument argument : selection.nodes().get(0).getArguments()) {
      GraphQLArgument definition =
          requireNonNull(selection.definition().getArgument(argument.getName()));
      countVariables(argument.getValue());
      put(values, argument.getName(), argument.getValue(), definition.getType());
    }
    for (GraphQLArgument definition : declared) {
      putDefault(
          values, definition.getName(), definition.getArgumentDefaultValue(), definition.getType());
    }
    return values;
  }

  /** A short document can use one large variable many times, and each use is copied. */
  private void countVariables(Node<?> literal) {
    if (literal instanceof VariableReference variable) {
      valuesInVariables += sizeOf(coerced.get(variable.getName()));
      long most = LISTS_IN_A_REQUEST * limits.listValues();
      if (valuesInVariables > most) {
        throw Limit.LIST_VALUES.exceeded(
            "The variables hold more than " + most + " values, counting each use");
      }
    }
    for (Node<?> child : literal.getChildren()) {
      countVariables(child);
    }
  }

  private static long sizeOf(@Nullable Object value) {
    Collection<?> parts =
        value instanceof Map<?, ?> object
            ? object.values()
            : value instanceof List<?> items ? items : List.of();
    long size = 1;
    for (Object part : parts) {
      size += sizeOf(part);
    }
    return size;
  }

  private void put(
      Map<String, @Nullable Object> values, String name, Value<?> literal, GraphQLType type) {
    if (literal instanceof VariableReference variable && !coerced.containsKey(variable.getName())) {
      return;
    }
    values.put(name, read(literal, type));
  }

  private void putDefault(
      Map<String, @Nullable Object> values,
      String name,
      InputValueWithState value,
      GraphQLType type) {
    if (value.isLiteral() && !values.containsKey(name)) {
      values.put(name, read((Value<?>) requireNonNull(value.getValue()), type));
    }
  }

  private @Nullable Object read(Value<?> literal, GraphQLType declared) {
    GraphQLType type = GraphQLTypeUtil.unwrapNonNull(declared);
    if (literal instanceof VariableReference variable) {
      Object value = variable(variable.getName(), type);
      // Validation lets a nullable variable stand where a default makes up for its absence.
      if (value == null && GraphQLTypeUtil.isNonNull(declared)) {
        throw new ApiException(
            ErrorCode.BAD_USER_INPUT,
            "The variable $" + variable.getName() + " is null where a value is needed.");
      }
      return value;
    }
    if (literal instanceof NullValue) {
      return null;
    }
    if (type instanceof GraphQLList list) {
      List<@Nullable Object> items = new ArrayList<>();
      if (literal instanceof ArrayValue array) {
        for (Value<?> item : array.getValues()) {
          items.add(read(item, list.getWrappedType()));
        }
      } else {
        items.add(read(literal, list.getWrappedType()));
      }
      return items;
    }
    if (type instanceof GraphQLInputObjectType object) {
      return readObject((ObjectValue) literal, object);
    }
    return Literals.toJson(literal, coerced::get);
  }

  private Map<String, @Nullable Object> readObject(
      ObjectValue literal, GraphQLInputObjectType type) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    for (ObjectField field : literal.getObjectFields()) {
      put(
          fields,
          field.getName(),
          field.getValue(),
          requireNonNull(type.getField(field.getName())).getType());
    }
    for (GraphQLInputObjectField field : type.getFieldDefinitions()) {
      putDefault(fields, field.getName(), field.getInputFieldDefaultValue(), field.getType());
    }
    return checked(type, fields);
  }

  private static Map<String, @Nullable Object> checked(
      GraphQLInputObjectType type, Map<String, @Nullable Object> fields) {
    if (type.isOneOf() && (fields.size() != 1 || fields.containsValue(null))) {
      throw new ApiException(
          ErrorCode.BAD_USER_INPUT,
          type.getName() + " takes exactly one field, which is not null.");
    }
    return fields;
  }

  private @Nullable Object variable(String name, GraphQLType type) {
    if (written != null && !written.containsKey(name)) {
      for (VariableDefinition definition : operation.getVariableDefinitions()) {
        Value<?> fallback = definition.getDefaultValue();
        if (definition.getName().equals(name) && fallback != null) {
          return read(fallback, type);
        }
      }
    }
    return inWrittenOrder(coerced.get(name), written == null ? null : written.get(name), type);
  }

  private static @Nullable Object inWrittenOrder(
      @Nullable Object value, @Nullable Object sent, GraphQLType declared) {
    GraphQLType type = GraphQLTypeUtil.unwrapNonNull(declared);
    if (type instanceof GraphQLList list && value instanceof List<?> items) {
      List<?> sentItems =
          sent instanceof List<?> several ? several : Collections.singletonList(sent);
      List<@Nullable Object> ordered = new ArrayList<>();
      for (int index = 0; index < items.size(); index++) {
        Object sentItem = index < sentItems.size() ? sentItems.get(index) : null;
        ordered.add(inWrittenOrder(items.get(index), sentItem, list.getWrappedType()));
      }
      return ordered;
    }
    if (type instanceof GraphQLInputObjectType object && value instanceof Map<?, ?> fields) {
      Map<?, ?> sentFields = sent instanceof Map<?, ?> known ? known : Map.of();
      Map<String, @Nullable Object> ordered =
          sent instanceof Map ? new LinkedHashMap<>() : new UnorderedObject();
      Set<Object> names = new LinkedHashSet<>(sentFields.keySet());
      names.addAll(fields.keySet());
      for (Object name : names) {
        GraphQLType fieldType = requireNonNull(object.getField((String) name)).getType();
        ordered.put(
            (String) name, inWrittenOrder(fields.get(name), sentFields.get(name), fieldType));
      }
      return checked(object, ordered);
    }
    return value;
  }
}
