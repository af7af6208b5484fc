package io.github.tayberry.internal.statement;

import io.github.tayberry.internal.hql.EntityInfo;
import io.github.tayberry.internal.request.Session;
import io.github.tayberry.spi.plan.MethodPlan;
import jakarta.persistence.LockModeType;
import jakarta.persistence.TypedQuery;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Loads managed entities by key, with the relations that a method reads, in fixed statements. */
public final class EntityLoader {
  private final Session session;
  private final EntityInfo entity;
  private final List<String> key;
  private final KeyList keyList;
  private final List<String> statements = new ArrayList<>();

  /** A loader for rows whose keys an earlier statement, which used the door, selected. */
  public EntityLoader(Session session, EntityInfo entity, List<List<MethodPlan.Step>> reads) {
    this.session = session;
    this.entity = entity;
    this.key = entity.key().stream().map(part -> "e." + part.path()).toList();
    this.keyList = new KeyList(key);
    session.needTransaction();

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
    return load(keys, statements.get(0), LockModeType.NONE, tuple -> {});
  }

  /**
   * As {@link #load}, with each row locked so that no other write can come between reading and
   * storing it. Each entity's stored version, if it has one, goes to {@code versions}.
   */
  public Map<Key, Object> lock(
      List<Key> keys, @Nullable String version, BiConsumer<Object, Object> versions) {
    // Locking in key order keeps two batches from deadlocking.
    String order = " order by " + String.join(", ", key);
    lockKeys(keys, order);
    // This locks too, because under repeatable read only a locking select sees the latest row.
    String select =
        statements
                .get(0)
                .replaceFirst(
                    " from ",
                    version == null
                        ? " from "
                        : Matcher.quoteReplacement(", e." + version + " from "))
            + order;
    return load(
        keys,
        select,
        LockModeType.PESSIMISTIC_WRITE,
        tuple -> {
          if (version != null) {
            versions.accept(tuple[0], tuple[tuple.length - 1]);
          }
        });
  }

  /**
   * Takes the locks with a select that joins nothing. Where a select has an outer join, Hibernate
   * may read first and lock afterwards, and PostgreSQL does not read the joined rows again after
   * waiting for a lock. Either would store stale values over another request's.
   */
  private void lockKeys(List<Key> keys, String order) {
    keyList.forEachChunk(
        "select "
            + String.join(", ", key)
            + " from "
            + entity.type().getName()
            + " e where "
            + KeyList.MARK
            + order,
        List.of(),
        keys,
        (text, parameters) ->
            session.select(
                text,
                Object[].class,
                parameters,
                query -> query.setLockMode(LockModeType.PESSIMISTIC_WRITE)));
  }

  private Map<Key, Object> load(
      List<Key> keys, String select, LockModeType lock, Consumer<Object[]> each) {
    Map<Key, Object> found = new HashMap<>();
    int[] keyColumns = IntStream.rangeClosed(1, entity.key().size()).toArray();
    keyList.forEachChunk(
        select,
        List.of(),
        keys,
        (text, parameters) -> {
          for (Object[] tuple :
              session.select(text, Object[].class, parameters, query -> set(query, lock))) {
            found.put(Key.in(tuple, keyColumns), tuple[0]);
            each.accept(tuple);
          }
        });
    for (String statement : statements.subList(1, statements.size())) {
      keyList.forEachChunk(
          statement,
          List.of(),
          keys,
          (text, parameters) -> session.select(text, Object.class, parameters, query -> {}));
    }
    return found;
  }

  private void set(TypedQuery<Object[]> query, LockModeType lock) {
    // An empty fetch graph makes eager relations lazy, which would each be loaded row by row.
    query.setHint(
        "jakarta.persistence.fetchgraph", session.entityManager().createEntityGraph(entity.type()));
    if (lock != LockModeType.NONE) {
      query.setLockMode(lock);
    }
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
