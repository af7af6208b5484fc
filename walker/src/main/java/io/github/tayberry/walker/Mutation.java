package io.github.tayberry.walker;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import graphql.schema.GraphQLArgument;
import graphql.schema.GraphQLFieldDefinition;
import graphql.schema.GraphQLInputObjectField;
import graphql.schema.GraphQLInputObjectType;
import graphql.schema.GraphQLType;
import graphql.schema.GraphQLTypeUtil;
import graphql.schema.GraphQLUnionType;
import jakarta.persistence.metamodel.EntityType;
import jakarta.persistence.metamodel.MapAttribute;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.hibernate.annotations.SQLDelete;
import org.jspecify.annotations.Nullable;

/** Runs one generated mutation in every way, and compares what it reports with what is stored. */
final class Mutation {
  private final Client client;
  private final Stored stored;
  private final WriteInputs inputs;
  private final List<GraphQLFieldDefinition> path;
  private final GraphQLFieldDefinition field;
  private final Shape shape;
  private final String id;
  private boolean succeeded;
  private String refusal = "";

  /** The path leads through the namespace, if there is one. The shape's key has to be exposed. */
  Mutation(
      Client client,
      Stored stored,
      WriteInputs inputs,
      List<GraphQLFieldDefinition> path,
      Shape shape) {
    this.client = client;
    this.stored = stored;
    this.inputs = inputs;
    this.path = path;
    this.field = path.get(path.size() - 1);
    this.shape = shape;
    this.id = shape.id().orElseThrow();
  }

  /** The type of the rows that a mutation returns, also where it returns its errors as data. */
  static GraphQLType rowType(GraphQLFieldDefinition field) {
    GraphQLType type = GraphQLTypeUtil.unwrapAll(field.getType());
    return type instanceof GraphQLUnionType union
        ? union.getTypes().stream()
            .filter(each -> !each.getName().equals("OperationInfo"))
            .findFirst()
            .orElseThrow()
        : type;
  }

  void run() {
    if (field.getName().matches("(create|upsert).*")) {
      create(false);
      create(true);
    } else {
      inputs
          .rows()
          .add(shape)
          .ifPresent(field.getName().startsWith("update") ? this::update : this::delete);
    }
    if (!succeeded) {
      // The walker cannot know which texts an entity's own code accepts.
      boolean unknown = refusal.isEmpty() || refusal.contains("The entity does not accept");
      (unknown ? client.outcome().remarks() : client.outcome().failures())
          .add(field.getName() + " never succeeded. " + refusal);
    }
  }

  private void create(boolean everything) {
    Map<String, Object> input = inputs.of(inputType(), shape, everything);
    send(input, null).ifPresent(row -> checkStored(row, input));
  }

  private void update(Object added) {
    Object row = added;
    for (GraphQLInputObjectField changed : inputType().getFields()) {
      String name = changed.getName();
      if (name.equals(id)
          || WriteInputs.isVersion(shape, name)
          || (inputType().getField(name + "Id") != null
              && shape.part(name).filter(Shape.Part::isLeaf).isEmpty())) {
        continue;
      }
      Optional<Object> value = inputs.value(changed, shape, true);
      if (value.isPresent()) {
        row = change(row, name, value.get());
      }
      if (value.orElse(null) instanceof Map<?, ?> links
          && links.get("set") instanceof List<?> ids) {
        row = change(row, name, Map.of("remove", ids));
        // Another row, since the removed one may have been deleted as an orphan.
        row =
            change(
                row,
                name,
                Map.of(
                    "add",
                    requireNonNull(
                        Client.at(inputs.value(changed, shape, true).orElse(links), "set"))));
      } else if (shape
          .part(name)
          .filter(part -> GraphQLTypeUtil.isNonNull(part.field().getType()))
          .isEmpty()) {
        row = change(row, name, null);
      }
    }
  }

  /** Changes one field, and returns the row as it is then. */
  private Object change(Object before, String name, @Nullable Object value) {
    Map<String, Object> input = keyOf(before);
    input.put(name, value);
    Optional<Object> after = send(input, before);
    after.ifPresent(
        row -> {
          checkStored(row, input);
          Map<String, Object> was = shape.answered(before);
          Map<String, Object> is = shape.answered(row);
          Stream.concat(was.keySet().stream(), is.keySet().stream())
              .distinct()
              .filter(
                  other ->
                      !Objects.equals(was.get(other), is.get(other))
                          && !(other + ".").startsWith(name + ".")
                          && !WriteInputs.isVersion(shape, other))
              .forEach(
                  other ->
                      client
                          .outcome()
                          .remarks()
                          .add(field.getName() + " of " + name + " also changed " + other));
        });
    return after.orElse(before);
  }

  private void delete(Object row) {
    int before = stored.rows(shape).size();
    boolean onlyMarks = shape.managed().getJavaType().isAnnotationPresent(SQLDelete.class);
    if (send(keyOf(row), row).isPresent() && !onlyMarks && stored.rows(shape).size() >= before) {
      client.outcome().failures().add(field.getName() + " left its row in place.");
    }
  }

  /**
   * What an input needs besides a change: the row's present value of each field that is required.
   */
  private Map<String, Object> keyOf(Object row) {
    Map<String, Object> input = new HashMap<>();
    if (data().isPresent()) {
      inputType().getFields().stream()
          .filter(
              each ->
                  GraphQLTypeUtil.isNonNull(each.getType())
                      || (each.getName().equals(id) && field.getArgument("filters") == null))
          .forEach(each -> input.put(each.getName(), Client.at(row, each.getName())));
    }
    return input;
  }

  private void checkStored(Object row, Map<String, Object> input) {
    Map<String, Object> answered = shape.answered(row);
    if (!stored.rows(shape).contains(answered)) {
      client
          .outcome()
          .failures()
          .add(field.getName() + " reported " + answered + ", which Hibernate does not load.");
    }
    // A setter may change what it is given, so this is no failure.
    input.forEach(
        (name, given) ->
            WriteInputs.partOf(shape, name)
                .filter(
                    part ->
                        part.isCompared()
                            && !part.scalar().equals("ID")
                            && !WriteInputs.isVersion(shape, name))
                .filter(
                    part ->
                        !Objects.equals(
                            answered.get(name), Scalars.comparable(part.scalar(), given)))
                .ifPresent(
                    part ->
                        client
                            .outcome()
                            .remarks()
                            .add(
                                field.getName()
                                    + " stored another "
                                    + name
                                    + " than it was given.")));
    input.forEach(
        (name, given) ->
            linked(name)
                .ifPresent(
                    part -> {
                      List<@Nullable Object> ids =
                          Pages.rows(part.field(), Client.at(row, part.name())).stream()
                              .<@Nullable Object>map(each -> Client.at(each, "linked"))
                              .toList();
                      boolean right =
                          Client.at(given, "remove") instanceof List<?> removed
                              ? Collections.disjoint(ids, removed)
                              : Client.at(given, "add") instanceof List<?> added
                                  ? ids.containsAll(added)
                                  : ids.equals(
                                      given instanceof Map
                                          ? Client.at(given, "set")
                                          : Stream.ofNullable(given).toList());
                      if (!right) {
                        client
                            .outcome()
                            .remarks()
                            .add(
                                field.getName()
                                    + " left "
                                    + part.name()
                                    + " with other rows than it was given.");
                      }
                    }));
  }

  private Optional<Shape.Part> linked(String input) {
    return WriteInputs.partOf(shape, input)
        .filter(
            part ->
                !(part.attribute() instanceof MapAttribute)
                    && part.target()
                        .filter(
                            target ->
                                target.managed() instanceof EntityType && target.id().isPresent())
                        .isPresent());
  }

  private Optional<Object> send(Map<String, Object> input, @Nullable Object row) {
    Map<String, Object> arguments = new HashMap<>();
    data()
        .ifPresent(
            data ->
                arguments.put(
                    data.getName(),
                    GraphQLTypeUtil.isList(GraphQLTypeUtil.unwrapNonNull(data.getType()))
                        ? List.of(input)
                        : input));
    if (field.getArgument("filters") != null) {
      arguments.put("filters", Map.of(id, Map.of("exact", requireNonNull(Client.at(row, id)))));
    }
    String links =
        input.keySet().stream()
            .flatMap(name -> linked(name).stream())
            .map(
                part ->
                    part.name()
                        + " "
                        + Pages.select(
                            part.field(),
                            "{ linked: " + part.target().orElseThrow().id().orElseThrow() + " }"))
            .collect(joining(" "));
    String selection =
        "{ __typename ... on "
            + shape.type().getName()
            + " "
            + shape.selection().replaceFirst("}$", "")
            + links
            + " } }";
    Client.Answer answer = client.run("mutation", path, arguments, selection);
    Optional<Object> written =
        Pages.rows(field, answer.value()).stream()
            .filter(each -> Client.at(each, id) != null)
            .<Object>map(each -> requireNonNull(each))
            .findFirst();
    succeeded |= written.isPresent();
    if (written.isEmpty()) {
      refusal = answer.refusal().isEmpty() ? String.valueOf(answer.value()) : answer.refusal();
      client
          .outcome()
          .remarks()
          .add(
              field.getName()
                  + " refused "
                  + (row == null
                      ? "a new row"
                      : input.keySet().stream().filter(name -> !name.equals(id)).toList())
                  + ": "
                  + refusal);
    }
    return written;
  }

  private Optional<GraphQLArgument> data() {
    return field.getArguments().stream()
        .filter(each -> !each.getName().equals("filters"))
        .findFirst();
  }

  private GraphQLInputObjectType inputType() {
    return Inputs.objectOf(data().orElseThrow().getType());
  }
}
