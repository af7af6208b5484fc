package io.github.tayberry.rest;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import graphql.Scalars;
import graphql.schema.GraphQLArgument;
import graphql.schema.GraphQLFieldDefinition;
import graphql.schema.GraphQLInputObjectField;
import graphql.schema.GraphQLInputObjectType;
import graphql.schema.GraphQLList;
import graphql.schema.GraphQLNamedType;
import graphql.schema.GraphQLType;
import graphql.schema.GraphQLTypeUtil;
import io.github.tayberry.internal.words.SchemaWords;
import io.github.tayberry.spi.value.ValueType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Turns a URL's parameters into the {@code filters}, {@code order} and {@code pagination} of a
 * list.
 */
final class ListQuery {
  private static final Set<String> CONNECTIVES =
      Set.of(
          SchemaWords.AND,
          SchemaWords.OR,
          SchemaWords.NOT,
          SchemaWords.ALL,
          SchemaWords.ANY,
          SchemaWords.DISTINCT);
  private static final int MOST_STEPS = 32;

  private final GraphQLFieldDefinition list;
  private final RowShape row;
  private final Map<String, Object> filters = new TreeMap<>();
  private final List<Object> order = new ArrayList<>();
  private final Map<String, Object> pagination = new TreeMap<>();

  private final Map<String, String> parametersByArgument = new HashMap<>();

  private ListQuery(GraphQLFieldDefinition list, RowShape row) {
    this.list = list;
    this.row = row;
  }

  /** The query, or a {@link Problem} that names every parameter that has no place in them. */
  static ListQuery read(
      Map<String, List<String>> parameters, GraphQLFieldDefinition list, RowShape row) {
    ListQuery query = new ListQuery(list, row);
    List<Violation> violations = new ArrayList<>();
    parameters.forEach(
        (name, values) -> {
          try {
            query.add(name, values);
          } catch (IllegalArgumentException refused) {
            violations.add(Violation.ofParameter(name, String.valueOf(refused.getMessage())));
          }
        });
    Problem.refuseAny(violations);
    return query;
  }

  GraphQLFieldDefinition list() {
    return list;
  }

  RowShape row() {
    return row;
  }

  /** For the path of each value among the arguments, the parameter that gave it. */
  Map<String, String> parametersByArgument() {
    return parametersByArgument;
  }

  Map<String, Object> arguments() {
    Map<String, Object> arguments =
        new TreeMap<>(
            Map.of(
                SchemaWords.FILTERS,
                filters,
                SchemaWords.ORDER,
                order,
                SchemaWords.PAGINATION,
                pagination));
    arguments.values().removeIf(value -> value.equals(Map.of()) || value.equals(List.of()));
    return arguments;
  }

  private void add(String name, List<String> values) {
    switch (name) {
      case SchemaWords.LIMIT, SchemaWords.OFFSET -> {
        pagination.put(name, count(only(values)));
        parametersByArgument.put(SchemaWords.PAGINATION + "." + name, name);
      }
      case SchemaWords.ORDER ->
          values.stream()
              .flatMap(value -> Stream.of(value.split(",", -1)))
              .map(String::strip)
              .forEach(this::addSort);
      default -> addFilter(name, values);
    }
  }

  private void addSort(String sort) {
    List<String> steps = steps(sort.replaceFirst("^[-+]", ""));
    if (follow(
            SchemaWords.ORDER, steps, "The list cannot be sorted by " + ValueType.quote(sort) + ".")
        instanceof GraphQLInputObjectType nested) {
      throw new IllegalArgumentException(
          "Say which field of " + ValueType.quote(sort) + " to sort by." + choices(nested));
    }
    Map<String, Object> one = new HashMap<>();
    put(one, steps, sort.startsWith("-") ? "DESC" : "ASC");
    order.add(one);
    parametersByArgument.put(SchemaWords.ORDER, SchemaWords.ORDER);
  }

  private void addFilter(String name, List<String> values) {
    List<String> steps = steps(name);
    GraphQLType type = follow(SchemaWords.FILTERS, steps, "This parameter is unknown.");
    if (type instanceof GraphQLInputObjectType lookups
        && lookups.getField(SchemaWords.EXACT) != null) {
      steps.add(SchemaWords.EXACT);
      type =
          GraphQLTypeUtil.unwrapNonNull(
              requireNonNull(lookups.getField(SchemaWords.EXACT)).getType());
    }
    GraphQLNamedType leaf = GraphQLTypeUtil.unwrapAll(type);
    if (leaf instanceof GraphQLInputObjectType nested) {
      throw new IllegalArgumentException(
          "This needs a further step after a dot." + choices(nested));
    }
    put(
        filters,
        steps,
        type instanceof GraphQLList
            ? values.stream().map(text -> value(text, leaf)).toList()
            : value(only(values), leaf));
    parametersByArgument.put(SchemaWords.FILTERS + "." + String.join(".", steps), name);
  }

  private List<String> steps(String name) {
    return new ArrayList<>(List.of(row.pathOf(name).split("\\.", MOST_STEPS)));
  }

  /** The type at the end of a path inside one of the list's arguments. */
  private GraphQLType follow(String argument, List<String> steps, String complaint) {
    GraphQLArgument declared = list.getArgument(argument);
    if (declared == null) {
      throw new IllegalArgumentException(complaint);
    }
    GraphQLType type = GraphQLTypeUtil.unwrapAll(declared.getType());
    for (String step : steps) {
      if (!(type instanceof GraphQLInputObjectType object)) {
        throw new IllegalArgumentException(complaint);
      }
      GraphQLInputObjectField field = CONNECTIVES.contains(step) ? null : object.getField(step);
      if (field == null) {
        throw new IllegalArgumentException(
            complaint + " There is no " + ValueType.quote(step) + "." + choices(object));
      }
      type = GraphQLTypeUtil.unwrapNonNull(field.getType());
    }
    return type;
  }

  @SuppressWarnings("unchecked") // Every step but the last holds a map that was made here.
  private static void put(Map<String, Object> root, List<String> steps, Object value) {
    Map<String, Object> object = root;
    for (String step : steps.subList(0, steps.size() - 1)) {
      object =
          (Map<String, Object>)
              object.computeIfAbsent(step, absent -> new TreeMap<String, Object>());
    }
    if (object.put(steps.get(steps.size() - 1), value) != null) {
      throw new IllegalArgumentException("Another parameter is the same filter. Give it once.");
    }
  }

  private static Object value(String text, GraphQLNamedType type) {
    Object value = Values.fromText(text, type);
    Values.misfit(value, type)
        .ifPresent(
            why -> {
              throw new IllegalArgumentException(why);
            });
    return value;
  }

  private static int count(String text) {
    if (Values.fromText(text, Scalars.GraphQLInt) instanceof Integer count && count >= 0) {
      return count;
    }
    throw new IllegalArgumentException(
        "Expected a whole number from 0 up, but got " + ValueType.quote(text) + ".");
  }

  private static String only(List<String> values) {
    if (values.size() > 1) {
      throw new IllegalArgumentException(
          "This takes one value. For any of several, repeat a filter that ends in .inList.");
    }
    return values.get(0);
  }

  private static String choices(GraphQLInputObjectType type) {
    return type.getFields().stream()
        .map(GraphQLInputObjectField::getName)
        .filter(name -> !CONNECTIVES.contains(name))
        .collect(joining(", ", " Choose from: ", "."));
  }
}
