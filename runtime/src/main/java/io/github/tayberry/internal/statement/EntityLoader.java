package io.github.tayberry.internal.statement;

import io.github.tayberry.internal.hql.EntityInfo;
import io.github.tayberry.internal.request.FieldExecution;
import io.github.tayberry.spi.plan.MethodPlan;
import jakarta.persistence.TypedQuery;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Loads managed entities by key, with the relations that a method reads, in fixed statements. */
public final class EntityLoader {
  private final FieldExecution execution;
  private final EntityInfo entity;
  private final List<String> key;
  private final KeyList keyList;
  private final List<String> statements = new ArrayList<>();

  /** A loader for rows whose keys an earlier statement, which used the door, selected. */
  public EntityLoader(
      FieldExecution execution, EntityInfo entity, List<List<MethodPlan.Step>> reads) {
    this.execution = execution;
    this.entity = entity;
    this.key = entity.key().stream().map(part -> "e." + part.path()).toList();
    this.keyList = new KeyList(key);
    execution.needTransaction();

    // Fetching two collections together would multiply their rows, so each gets a statement.
    Map<List<MethodPlan.Step>, Set<List<MethodPlan.Step>>> byCollection = new LinkedHashMap<>();
    byCollection.put(List.of(), new LinkedHashSet<>());
    for (List<MethodPlan.Step> path : reads) {
      List<MethodPlan.Step> collection = List.of();
      for (int length = 1; length <= path.size(); length++) {
        List<MethodPlan.Step> prefix = path.subList(0, length);
        collection = path.get(length - 1).collection() ? prefix : collection;
        byCollection.computeIfAbsent(collection, steps -> new LinkedHashSet<>()).add(prefix);
      }
    }
    byCollection.forEach((collection, fetched) -> statements.add(text(collection, fetched)));
  }

  /** The entities that still exist. */
  public Map<Key, Object> load(List<Key> keys) {
    Map<Key, Object> found = new HashMap<>();
    int[] keyColumns = IntStream.rangeClosed(1, entity.key().size()).toArray();
    keyList.forEachChunk(
        statements.get(0),
        List.of(),
        keys,
        (text, parameters) -> {
          for (Object[] tuple :
              execution.select(text, Object[].class, parameters, this::leaveLazy)) {
            found.put(Key.in(tuple, keyColumns), tuple[0]);
          }
        });
    for (String statement : statements.subList(1, statements.size())) {
      keyList.forEachChunk(
          statement,
          List.of(),
          keys,
          (text, parameters) -> execution.select(text, Object.class, parameters, query -> {}));
    }
    return found;
  }

  private void leaveLazy(TypedQuery<Object[]> query) {
    // An empty fetch graph makes eager relations lazy, which would each be loaded row by row.
    query.setHint(
        "jakarta.persistence.fetchgraph",
        execution.entityManager().createEntityGraph(entity.type()));
  }

  public List<String> describe() {
    return statements.stream().map(keyList::describe).toList();
  }

  private String text(List<MethodPlan.Step> collection, Set<List<MethodPlan.Step>> fetched) {
    Map<List<MethodPlan.Step>, String> aliases = new HashMap<>(Map.of(List.of(), "e"));
    StringBuilder from = new StringBuilder(entity.type().getName()).append(" e");
    for (int length = 1; length < collection.size(); length++) {
      join(from, " join ", collection.subList(0, length), aliases);
    }
    fetched.forEach(path -> join(from, " left join fetch ", path, aliases));
    String select =
        collection.isEmpty()
            ? "e, " + String.join(", ", key)
            : aliases.get(collection.subList(0, collection.size() - 1));
    return "select " + select + " from " + from + " where " + KeyList.MARK;
  }

  private static void join(
      StringBuilder from,
      String kind,
      List<MethodPlan.Step> path,
      Map<List<MethodPlan.Step>, String> aliases) {
    String alias = "j" + aliases.size();
    String owner = aliases.get(path.subList(0, path.size() - 1));
    from.append(kind)
        .append(owner)
        .append('.')
        .append(path.get(path.size() - 1).path())
        .append(' ')
        .append(alias);
    aliases.put(path, alias);
  }
}
