package io.github.tayberry.internal.statement;

import static java.util.Objects.requireNonNull;

import io.github.tayberry.Explanation;
import io.github.tayberry.internal.hibernate.Association;
import io.github.tayberry.internal.hibernate.EntityMapping;
import io.github.tayberry.internal.hibernate.Model;
import io.github.tayberry.internal.hql.EntityInfo;
import io.github.tayberry.internal.hql.Query;
import io.github.tayberry.internal.hql.Source;
import io.github.tayberry.internal.hql.Syntax;
import io.github.tayberry.internal.hql.Table;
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
  private final List<List<MethodPlan.Step>> reads;
  private final KeyList keyList;
  private final List<Query> statements = new ArrayList<>();

  /** A loader for rows whose keys an earlier statement selected with their row rule. */
  public EntityLoader(
      FieldExecution execution, EntityInfo entity, List<List<MethodPlan.Step>> reads) {
    this.execution = execution;
    this.entity = entity;
    this.reads = reads;
    this.keyList =
        new KeyList(
            entity.key().stream()
                .<Syntax>map(part -> new Syntax.Path(Syntax.text("e"), part.path(), entity.type()))
                .toList());
    execution.transaction().require();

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
    byCollection.forEach((collection, fetched) -> statements.add(query(collection, fetched)));
  }

  /** The entities that still exist. */
  public Map<Key, Object> load(List<Key> keys) {
    Map<Key, Object> found = new HashMap<>();
    int[] keyColumns = IntStream.rangeClosed(1, entity.key().size()).toArray();
    for (Syntax chunk : keyList.chunks(keys)) {
      for (Object[] tuple :
          execution.selects().run(statements.get(0).and(chunk), Object[].class, this::leaveLazy)) {
        found.put(Key.in(tuple, keyColumns), tuple[0]);
      }
      for (Query collection : statements.subList(1, statements.size())) {
        execution.selects().run(collection.and(chunk), Object.class, settings -> {});
      }
    }
    return found;
  }

  private void leaveLazy(TypedQuery<Object[]> query) {
    // An empty fetch graph makes eager relations lazy, which would each be loaded row by row. But
    // Hibernate keeps no translation of a query that has a graph.
    if (!loadsEagerly()) {
      return;
    }
    query.setHint(
        "jakarta.persistence.fetchgraph",
        execution.entityManager().createEntityGraph(entity.type()));
  }

  private boolean loadsEagerly() {
    EntityMapping own =
        Model.behind(execution.entityManager(), execution.services().models()).of(entity.type());
    for (List<MethodPlan.Step> path : reads) {
      EntityMapping reached = own;
      for (MethodPlan.Step step : path) {
        Association relation = reached.findAssociation(step.path());
        if (relation == null || relation.target().loadsEagerly()) {
          return true;
        }
        reached = relation.target();
      }
    }
    return own.loadsEagerly();
  }

  /** Its selects for people to read. */
  public List<String> describe(Explanation.Detail detail) {
    Preview preview = new Preview(execution, detail, List.of());
    Source.Rows rows = new Source.Rows(entity, null, null);
    Syntax keys = keyList.restriction(preview.keys(rows, rows.key()));
    statements.forEach(query -> preview.run(columns -> query.and(keys), PageBounds.NONE));
    return preview.shown();
  }

  private Query query(List<MethodPlan.Step> collection, Set<List<MethodPlan.Step>> fetched) {
    Map<List<MethodPlan.Step>, String> aliases = new HashMap<>(Map.of(List.of(), "e"));
    List<Table> from = new ArrayList<>(List.of(Table.root(entity.type().getName(), "e")));
    for (int length = 1; length < collection.size(); length++) {
      from.add(join(Table.Join.INNER, collection.subList(0, length), aliases));
    }
    fetched.forEach(path -> from.add(join(Table.Join.LEFT_FETCH, path, aliases)));
    List<Syntax> items = new ArrayList<>();
    if (collection.isEmpty()) {
      items.add(Syntax.text("e"));
      items.addAll(keyList.columns());
    } else {
      items.add(Syntax.text(aliasOfOwner(collection, aliases)));
    }
    return Query.of(items, from);
  }

  private static Table join(
      Table.Join kind, List<MethodPlan.Step> path, Map<List<MethodPlan.Step>, String> aliases) {
    String alias = "j" + aliases.size();
    aliases.put(path, alias);
    return Table.joined(kind, aliasOfOwner(path, aliases), path.get(path.size() - 1).path(), alias);
  }

  private static String aliasOfOwner(
      List<MethodPlan.Step> path, Map<List<MethodPlan.Step>, String> aliases) {
    return requireNonNull(aliases.get(path.subList(0, path.size() - 1)));
  }
}
