package io.github.tayberry.walker;

import static java.util.Objects.requireNonNull;

import graphql.schema.GraphQLFieldDefinition;
import graphql.schema.GraphQLFieldsContainer;
import graphql.schema.GraphQLInputObjectType;
import graphql.schema.GraphQLObjectType;
import graphql.schema.GraphQLType;
import graphql.schema.GraphQLTypeUtil;
import io.github.tayberry.Api;
import jakarta.persistence.EntityManagerFactory;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Seeds an API's empty database, and then tries every root field, relation, lookup, order and
 * mutation.
 */
public final class Walker {
  private final Outcome outcome = new Outcome();
  private final Samples samples = new Samples();
  private final Inputs inputs = new Inputs(samples);
  private final Map<GraphQLFieldDefinition, Shape> lists = new LinkedHashMap<>();
  private final EntityManagerFactory factory;
  private final Client client;
  private final Stored stored;
  private final Seeder seeder;

  private Walker(Api api, EntityManagerFactory factory) {
    this.factory = factory;
    this.client = new Client(api, outcome);
    this.stored = new Stored(factory);
    this.seeder = new Seeder(factory, samples, outcome);
  }

  /** Walks an API as an anonymous caller, who has to be allowed to see every row. */
  public static Outcome walk(Api api, EntityManagerFactory factory) {
    Walker walker = new Walker(api, factory);
    walker.seeder.seed();
    walker.queries(api.schema().getQueryType());
    Stream.ofNullable(api.schema().getMutationType())
        .forEach(type -> walker.mutations(type, List.of()));
    return walker.outcome;
  }

  private void queries(GraphQLObjectType query) {
    for (GraphQLFieldDefinition root : query.getFieldDefinitions()) {
      Shape.of(Pages.rowType(root), factory)
          .filter(
              shape ->
                  Pages.isPaged(root)
                      && root.getArguments().stream()
                          .allMatch(
                              each ->
                                  each.getName()
                                      .matches("filters|order|pagination|first|after|last|before")))
          .ifPresent(shape -> lists.put(root, shape));
    }
    for (GraphQLFieldDefinition root : query.getFieldDefinitions()) {
      outcome.count("root fields");
      Shape listed = lists.get(root);
      Optional<GraphQLFieldDefinition> list =
          lists.keySet().stream()
              .filter(
                  each ->
                      Pages.rowType(each).equals(root.getType())
                          && requireNonNull(lists.get(each)).id().isPresent())
              .findFirst();
      attempt(
          root,
          () -> {
            if (listed != null) {
              new Reads(client, stored, root, listed).run();
              new Searches(client, inputs, root, listed, stored.rows(listed)).run();
            } else if (list.isPresent()
                && root.getArguments().size() == 1
                && GraphQLTypeUtil.simplePrint(root.getArguments().get(0).getType())
                    .equals("ID!")) {
              new Reads(client, stored, list.get(), requireNonNull(lists.get(list.get())))
                  .byId(root);
            } else {
              call("query", List.of(root));
            }
          });
    }
  }

  private void mutations(GraphQLFieldsContainer type, List<GraphQLFieldDefinition> before) {
    WriteInputs writeInputs = new WriteInputs(inputs, new Rows(client, seeder, lists));
    for (GraphQLFieldDefinition field : type.getFieldDefinitions()) {
      List<GraphQLFieldDefinition> path = Stream.concat(before.stream(), Stream.of(field)).toList();
      GraphQLType returned = Mutation.rowType(field);
      Optional<Shape> shape = Shape.of(returned, factory).filter(found -> found.id().isPresent());
      if (before.isEmpty()
          && field.getArguments().isEmpty()
          && shape.isEmpty()
          && returned instanceof GraphQLObjectType namespace
          && namespace.getName().matches(".*Mutations?")) {
        mutations(namespace, path);
        continue;
      }
      outcome.count("mutations");
      boolean generated =
          shape.isPresent()
              && field.getName().matches("(create|update|upsert|delete)[A-Z].*")
              && !field.getArguments().isEmpty()
              && field.getArguments().stream()
                  .allMatch(
                      each ->
                          GraphQLTypeUtil.unwrapAll(each.getType())
                              instanceof GraphQLInputObjectType);
      attempt(
          field,
          generated
              ? new Mutation(client, stored, writeInputs, path, shape.get())::run
              : () -> call("mutation", path));
    }
  }

  /** Of the application's own field, only an internal error is known to be wrong. */
  private void call(String operation, List<GraphQLFieldDefinition> path) {
    GraphQLFieldDefinition field = path.get(path.size() - 1);
    inputs
        .arguments(field)
        .ifPresentOrElse(
            arguments ->
                client.run(
                    operation,
                    path,
                    arguments,
                    GraphQLTypeUtil.isLeaf(field.getType()) ? "" : "{ __typename }"),
            () -> outcome.remarks().add(field.getName() + " was not run, for want of a value."));
  }

  /** A model that Hibernate itself cannot load should not hide what is wrong elsewhere. */
  private void attempt(GraphQLFieldDefinition field, Runnable work) {
    try {
      work.run();
    } catch (RuntimeException failure) {
      outcome
          .failures()
          .add(
              field.getName()
                  + " could not be compared: "
                  + failure
                  + " at "
                  + failure.getStackTrace()[0]);
    }
  }
}
