package io.github.tayberry.walker;

import static java.util.Objects.requireNonNull;

import graphql.schema.GraphQLEnumType;
import graphql.schema.GraphQLFieldDefinition;
import graphql.schema.GraphQLInputObjectField;
import graphql.schema.GraphQLInputObjectType;
import graphql.schema.GraphQLTypeUtil;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tries each lookup and each order of a root list. */
final class Searches {
  private static final Set<String> OPERATORS = Set.of("AND", "OR", "NOT", "ALL", "ANY", "DISTINCT");

  private final Client client;
  private final Inputs inputs;
  private final GraphQLFieldDefinition root;
  private final Shape shape;
  private final List<Map<String, Object>> rows;

  Searches(
      Client client,
      Inputs inputs,
      GraphQLFieldDefinition root,
      Shape shape,
      List<Map<String, Object>> rows) {
    this.client = client;
    this.inputs = inputs;
    this.root = root;
    this.shape = shape;
    this.rows = rows;
  }

  void run() {
    if (root.getArgument("filters") != null) {
      filters(Inputs.objectOf(root.getArgument("filters").getType()), shape, List.of());
    }
    if (root.getArgument("order") != null) {
      orders(Inputs.objectOf(root.getArgument("order").getType()), shape, List.of());
    }
  }

  private void filters(GraphQLInputObjectType filter, Shape holder, List<String> before) {
    for (GraphQLInputObjectField field : filter.getFields()) {
      List<String> path = Stream.concat(before.stream(), Stream.of(field.getName())).toList();
      Optional<Shape.Part> part = holder.part(field.getName());
      if (OPERATORS.contains(field.getName())) {
        continue;
      }
      if (part.filter(Shape.Part::isEmbedded).isPresent()) {
        filters(Inputs.objectOf(field.getType()), part.get().target().orElseThrow(), path);
      } else if (part.filter(Shape.Part::isLeaf).isPresent()
          && GraphQLTypeUtil.unwrapAll(field.getType()) instanceof GraphQLInputObjectType lookups) {
        lookups.getFields().forEach(lookup -> lookup(path, part.get(), lookup));
      } else {
        partition(
            path,
            inputs.some(
                field.getType(),
                part.filter(Shape.Part::isLeaf).map(Shape.Part::attribute).orElse(null)));
      }
    }
  }

  private void lookup(List<String> path, Shape.Part part, GraphQLInputObjectField lookup) {
    String name = lookup.getName();
    String key = String.join(".", path);
    List<String> whole = Stream.concat(path.stream(), Stream.of(name)).toList();
    Object sample =
        rows.stream().map(row -> row.get(key)).filter(Objects::nonNull).findFirst().orElse(null);
    if (part.scalar().equals("ID") && !name.equals("isNull")) {
      // Only the API can spell a global or a composite id.
      Pages.all(client, root, Map.of(), shape.selection(), 0).stream()
          .flatMap(List::stream)
          .limit(1)
          .forEach(
              row -> {
                Object id = requireNonNull(Client.at(row, path.toArray(String[]::new)));
                if (name.matches("exact|inList")) {
                  compare(
                      whole, name.equals("exact") ? id : List.of(id), List.of(shape.answered(row)));
                } else {
                  partition(whole, name.equals("range") ? Map.of("start", id) : id);
                }
              });
      return;
    }
    // A null in an embeddable matches only where the embeddable is there.
    boolean plain = path.size() == 1 || !name.equals("isNull");
    Optional<Lookup> known =
        plain && part.isCompared() && sample != null
            ? Lookup.of(name, part.scalar(), sample)
            : Optional.empty();
    if (known.isPresent()) {
      compare(
          whole,
          known.get().input(),
          rows.stream().filter(row -> known.get().matches().test(row.get(key))).toList());
    } else {
      partition(
          whole,
          inputs.some(
              lookup.getType(),
              GraphQLTypeUtil.unwrapAll(lookup.getType()).getName().equals(part.scalar())
                  ? part.attribute()
                  : null));
    }
  }

  private void compare(List<String> path, Object input, List<Map<String, Object>> expected) {
    client.outcome().count("lookups");
    Map<String, Object> filter = nested(path, input);
    list(Map.of("filters", filter), expected.size())
        .ifPresent(
            found -> client.outcome().requireSame(root.getName() + " " + filter, found, expected));
  }

  /**
   * Where the walker has no rule of its own, a filter and its opposite still give each row once.
   */
  private void partition(List<String> path, @Nullable Object input) {
    if (input == null) {
      client
          .outcome()
          .remarks()
          .add(
              root.getName()
                  + " was not filtered by "
                  + String.join(".", path)
                  + ", for want of a value.");
      return;
    }
    client.outcome().count("lookups");
    Map<String, Object> filter = nested(path, input);
    list(Map.of("filters", filter), rows.size())
        .ifPresent(
            matching ->
                list(Map.of("filters", Map.of("NOT", filter)), rows.size() - matching.size())
                    .ifPresent(
                        others ->
                            client
                                .outcome()
                                .requireSame(
                                    root.getName() + " " + filter + " and its opposite",
                                    Stream.concat(matching.stream(), others.stream()).toList(),
                                    rows)));
  }

  private void orders(GraphQLInputObjectType order, Shape holder, List<String> before) {
    for (GraphQLInputObjectField field : order.getFields()) {
      List<String> path = Stream.concat(before.stream(), Stream.of(field.getName())).toList();
      Optional<Shape.Part> part = holder.part(field.getName());
      if (part.filter(Shape.Part::isEmbedded).isPresent()) {
        orders(Inputs.objectOf(field.getType()), part.get().target().orElseThrow(), path);
      } else if (GraphQLTypeUtil.unwrapAll(field.getType()) instanceof GraphQLEnumType) {
        boolean sorted =
            part.filter(found -> found.isCompared() && Scalars.isOrdered(found.scalar()))
                .isPresent();
        order(path, "ASC", sorted);
        order(path, "DESC", sorted);
      } else {
        Optional.ofNullable(inputs.some(field.getType(), null))
            .ifPresent(some -> order(path, some, false));
      }
    }
  }

  private void order(List<String> path, Object direction, boolean checksSequence) {
    client.outcome().count("orders");
    String what = root.getName() + " ordered by " + nested(path, direction);
    list(Map.of("order", List.of(nested(path, direction))), rows.size())
        .ifPresent(
            found -> {
              client.outcome().requireSame(what, found, rows);
              if (checksSequence) {
                Comparator<Object> ascending = Comparator.nullsLast(Scalars::compare);
                List<Object> values =
                    found.stream().map(row -> row.get(String.join(".", path))).toList();
                if (!values.equals(
                    values.stream()
                        .sorted(direction.equals("ASC") ? ascending : ascending.reversed())
                        .toList())) {
                  client.outcome().failures().add(what + " is out of order: " + values);
                }
              }
            });
  }

  private Optional<List<Map<String, Object>>> list(Map<String, ?> arguments, int expected) {
    return Pages.all(client, root, arguments, shape.selection(), expected)
        .map(found -> found.stream().map(shape::answered).toList());
  }

  private static Map<String, Object> nested(List<String> path, Object value) {
    return Map.of(
        path.get(0), path.size() == 1 ? value : nested(path.subList(1, path.size()), value));
  }
}
