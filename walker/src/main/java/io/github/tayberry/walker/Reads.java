package io.github.tayberry.walker;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import graphql.schema.GraphQLFieldDefinition;
import graphql.schema.GraphQLFieldsContainer;
import graphql.schema.GraphQLTypeUtil;
import jakarta.persistence.metamodel.MapAttribute;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Compares a root list, and each relation and collection of its rows. */
record Reads(Client client, Stored stored, GraphQLFieldDefinition root, Shape shape) {
  void run() {
    List<Map<String, Object>> rows = stored.rows(shape);
    if (rows.isEmpty()) {
      client.outcome().remarks().add(root.getName() + " has no rows to compare.");
    }
    Pages.all(client, root, Map.of(), shape.selection(), rows.size())
        .ifPresent(
            answered ->
                client
                    .outcome()
                    .requireSame(
                        root.getName(), answered.stream().map(shape::answered).toList(), rows));
    relations(shape, List.of(), rows.size());
  }

  /** Reads each row of the list again through a field that takes its id. */
  void byId(GraphQLFieldDefinition single) {
    String id = shape.id().orElseThrow();
    for (Object row :
        Pages.all(client, root, Map.of(), shape.selection(), 3).orElse(List.of()).stream()
            .limit(3)
            .toList()) {
      Client.Answer found =
          client.run(
              "query",
              List.of(single),
              Map.of(single.getArguments().get(0).getName(), requireNonNull(Client.at(row, id))),
              shape.selection());
      client
          .outcome()
          .requireSame(
              single.getName(),
              Stream.ofNullable(found.value()).map(shape::answered).toList(),
              List.of(shape.answered(row)));
    }
  }

  private void relations(Shape holder, List<Shape.Part> before, int rows) {
    for (Shape.Part part : holder.parts()) {
      List<Shape.Part> path = Stream.concat(before.stream(), Stream.of(part)).toList();
      if (part.isEmbedded()) {
        relations(part.target().orElseThrow(), path, rows);
      } else if (!part.isLeaf()) {
        relation(path, rows);
      }
    }
  }

  private void relation(List<Shape.Part> path, int rows) {
    client.outcome().count("relations");
    Shape.Part last = path.get(path.size() - 1);
    String inner =
        last.target()
            .map(Shape::selection)
            .orElse(
                GraphQLTypeUtil.isLeaf(last.field().getType())
                        || last.attribute() instanceof MapAttribute
                    ? ""
                    : "{ __typename }");
    String selection =
        last.attribute() instanceof MapAttribute
            ? "{ value " + inner + " }"
            : Pages.select(last.field(), inner);
    for (int step = path.size() - 1; step >= 0; step--) {
      selection =
          "{ " + (step == 0 ? "walked: " : "") + path.get(step).name() + " " + selection + " }";
    }
    Optional<List<@Nullable Object>> answered =
        Pages.all(
            client,
            root,
            Map.of(),
            shape.selection().replaceFirst("}$", "") + selection.substring(1),
            rows);
    if (answered.isPresent() && last.attribute() != null) {
      client
          .outcome()
          .requireSame(
              root.getName() + "." + path.stream().map(Shape.Part::name).collect(joining(".")),
              answered.get().stream()
                  .map(row -> List.of(shape.answered(row), answeredAt(row, path)))
                  .toList(),
              stored.each(shape, row -> List.of(shape.loaded(row), loadedAt(row, path))));
    }
  }

  private static List<String> answeredAt(@Nullable Object row, List<Shape.Part> path) {
    Shape.Part last = path.get(path.size() - 1);
    Object value =
        Client.at(
            Client.at(row, "walked"),
            path.stream().skip(1).map(Shape.Part::name).toArray(String[]::new));
    return described(
        last,
        Pages.rows(last.field(), value).stream()
            .map(
                member ->
                    last.attribute() instanceof MapAttribute ? Client.at(member, "value") : member),
        Shape::answered);
  }

  private static List<String> loadedAt(Object row, List<Shape.Part> path) {
    Object value = row;
    for (Shape.Part step : path) {
      value = value == null ? null : Members.get(value, requireNonNull(step.attribute()));
    }
    Stream<?> members =
        value instanceof Map<?, ?> map
            ? map.values().stream()
            : value instanceof Collection<?> many ? many.stream() : Stream.ofNullable(value);
    return described(path.get(path.size() - 1), members, Shape::loaded);
  }

  private static List<String> described(
      Shape.Part part, Stream<?> members, BiFunction<Shape, Object, Map<String, Object>> values) {
    return members
        .filter(Objects::nonNull)
        .map(
            member ->
                part.target()
                    .<Object>map(target -> values.apply(target, member))
                    .orElseGet(() -> Scalars.comparable(scalarOf(part), member)))
        .map(String::valueOf)
        .sorted()
        .toList();
  }

  private static String scalarOf(Shape.Part collection) {
    return GraphQLTypeUtil.unwrapAll(collection.field().getType())
            instanceof GraphQLFieldsContainer entry
        ? GraphQLTypeUtil.unwrapAll(entry.getFieldDefinition("value").getType()).getName()
        : collection.scalar();
  }
}
