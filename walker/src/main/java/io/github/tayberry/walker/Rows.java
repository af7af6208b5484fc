package io.github.tayberry.walker;

import static java.util.Objects.requireNonNull;

import graphql.schema.GraphQLFieldDefinition;
import jakarta.persistence.metamodel.EntityType;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Stores new rows for mutations to change or link, and asks the API for their ids. */
record Rows(Client client, Seeder seeder, Map<GraphQLFieldDefinition, Shape> lists) {
  /**
   * A new row as its root list shows it, or nothing if there is no such list or no way to store
   * one.
   */
  Optional<Object> add(Shape wanted) {
    Optional<GraphQLFieldDefinition> root =
        lists.keySet().stream()
            .filter(each -> requireNonNull(lists.get(each)).type().equals(wanted.type()))
            .findFirst();
    if (root.isEmpty() || wanted.id().isEmpty()) {
      return Optional.empty();
    }
    String id = wanted.id().get();
    Set<@Nullable Object> before = new HashSet<>();
    all(root.get(), "{ " + id + " }").forEach(row -> before.add(Client.at(row, id)));
    return seeder
        .add((EntityType<?>) wanted.managed())
        .flatMap(
            key ->
                all(root.get(), wanted.selection()).stream()
                    .filter(row -> !before.contains(Client.at(row, id)))
                    .findFirst());
  }

  private List<@Nullable Object> all(GraphQLFieldDefinition root, String selection) {
    return Pages.all(client, root, Map.of(), selection, Integer.MAX_VALUE).orElse(List.of());
  }
}
