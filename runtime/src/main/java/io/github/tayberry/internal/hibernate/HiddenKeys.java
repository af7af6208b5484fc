package io.github.tayberry.internal.hibernate;

import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import org.hibernate.CacheMode;
import org.hibernate.metamodel.mapping.BasicValuedModelPart;
import org.hibernate.metamodel.mapping.SelectableMapping;
import org.hibernate.metamodel.mapping.internal.ToOneAttributeMapping;
import org.hibernate.persister.entity.EntityPersister;
import org.hibernate.persister.entity.UnionSubclassEntityPersister;

/**
 * Keeps the foreign keys whose targets a restriction hides or that point to no row. Hibernate loads
 * some of those as null, and an update writes every column.
 */
public final class HiddenKeys {
  private final UnitOfWork work;
  private final List<Hidden> hidden = new ArrayList<>();
  private boolean mayCacheHiddenKey;

  /**
   * Finds the hidden keys of entities that may be updated.
   *
   * @param cleared whether a client asked for an entity's reference to be null
   */
  public HiddenKeys(
      UnitOfWork work, Collection<Object> entities, BiPredicate<Object, Association> cleared) {
    this.work = work;
    Map<EntityMapping.Table, Map<Association, List<Object>>> suspects = new LinkedHashMap<>();
    for (Object entity : entities) {
      for (Association association : work.mappingOf(entity).associations()) {
        boolean canHide = canHide(association);
        mayCacheHiddenKey |= canHide && association.owner().persister.canWriteToCache();
        if (canHide && wasAndIsNull(association, entity)) {
          suspects
              .computeIfAbsent(tableOf(association, entity), table -> new LinkedHashMap<>())
              .computeIfAbsent(association, each -> new ArrayList<>())
              .add(entity);
        }
      }
    }
    suspects.forEach((table, references) -> find(table, references, cleared));
  }

  /** Runs flushes, after which every key is as it was, unless a client cleared it. */
  public void keepDuring(Runnable flushes) {
    List<Hidden> proxied = hidden.stream().filter(Hidden::takesProxy).toList();
    proxied.forEach(
        each -> work.setAsLoaded(each.entity, each.association.property(), proxy(each)));
    CacheMode mode = work.session.getCacheMode();
    try {
      // An update then evicts its row. A cached hidden key would fail the application's next load.
      work.session.setCacheMode(mayCacheHiddenKey ? CacheMode.IGNORE : mode);
      flushes.run();
    } finally {
      work.session.setCacheMode(mode);
    }
    for (Hidden each : hidden) {
      if (work.session.contains(each.entity)) {
        finish(each);
      }
    }
  }

  private void finish(Hidden each) {
    Property property = each.association.property();
    Object value = property.get(each.entity);
    if (each.takesProxy() && value != null && Proxies.isUnloaded(value)) {
      work.setAsLoaded(each.entity, property, null);
    } else if (value == null) {
      work.sql.update(
          "update %s set %s where %s"
              .formatted(
                  each.table.name(),
                  Sql.assigned(Sql.names(Sql.selectables(property.part)), ", "),
                  Sql.assigned(each.table.key(), " and ")),
          Sql.concat(
              each.key.stream()
                  .map(cell -> each.cleared ? new Cell(cell.type(), null) : cell)
                  .toList(),
              work.sql.keyOf(each.association.owner(), each.entity)));
    }
  }

  /** Stands for the target, so that Hibernate writes its key. The session never hears of it. */
  private Object proxy(Hidden each) {
    Cell key = each.key.get(0);
    return each.association
        .target()
        .persister
        .createProxy(key.type().convertToDomainValue(key.value()), work.session);
  }

  /** Reads all of one table's suspect keys with one select. */
  private void find(
      EntityMapping.Table table,
      Map<Association, List<Object>> suspects,
      BiPredicate<Object, Association> cleared) {
    List<SelectableMapping> columns = new ArrayList<>();
    IdentityHashMap<Object, List<Cell>> keys = new IdentityHashMap<>();
    suspects.forEach(
        (association, owners) -> {
          columns.addAll(Sql.selectables(association.property().part));
          owners.forEach(owner -> keys.put(owner, work.sql.keyOf(association.owner(), owner)));
        });
    int from = table.key().size();
    List<List<Cell>> rows =
        work.sql.select(
            "select %s from %s"
                .formatted(
                    String.join(", ", Sql.concat(table.key(), Sql.names(columns))), table.name()),
            table.key(),
            List.copyOf(keys.values()),
            work.currentRead(),
            Sql.concat(suspects.keySet().iterator().next().owner().keyTypes(), Sql.types(columns)));
    IdentityHashMap<Object, List<List<Cell>>> byOwner = Cell.byOwner(keys, rows, from);
    for (Map.Entry<Association, List<Object>> each : suspects.entrySet()) {
      Association association = each.getKey();
      int to = from + Sql.selectables(association.property().part).size();
      for (Object owner : each.getValue()) {
        for (List<Cell> row : byOwner.getOrDefault(owner, List.of())) {
          List<Cell> key = row.subList(from, to);
          if (key.stream().anyMatch(cell -> cell.value() != null)) {
            hidden.add(
                new Hidden(owner, association, table, key, cleared.test(owner, association)));
          }
        }
      }
      from = to;
    }
  }

  /** With a table for each class, the mapping names a union, and the row is in its class's own. */
  private EntityMapping.Table tableOf(Association association, Object owner) {
    EntityMapping mapping = work.mappingOf(owner);
    String name =
        mapping.persister instanceof UnionSubclassEntityPersister
            ? mapping.persister.getMappedTableDetails().getTableName()
            : Sql.selectables(association.property().part).get(0).getContainingTableExpression();
    return mapping.tables().stream()
        .filter(table -> table.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  private boolean canHide(Association association) {
    if (association.isMany() || association.isInverse() || !association.property().isUpdatable()) {
      return false;
    }
    ToOneAttributeMapping reference = association.reference();
    EntityPersister target = association.target().persister;
    return !reference.hasJoinTable()
        && !association.property().columns().isEmpty()
        && Sql.selectables(reference).stream().allMatch(SelectableMapping::isUpdateable)
        && (association.isNeverLazy()
            || target.hasWhereRestrictions()
            || target.isAffectedByEnabledFilters(work.session.getLoadQueryInfluencers(), true));
  }

  private boolean wasAndIsNull(Association association, Object entity) {
    Object[] loaded =
        work.session.getPersistenceContextInternal().getEntry(entity).getLoadedState();
    Property property = association.property();
    return loaded != null && property.get(entity) == null && property.in(loaded) == null;
  }

  private record Hidden(
      Object entity,
      Association association,
      EntityMapping.Table table,
      List<Cell> key,
      boolean cleared) {
    /** Where no proxy can stand in, the key is written back after the update has cleared it. */
    boolean takesProxy() {
      EntityPersister target = association.target().persister;
      return !cleared
          && association.property().position() >= 0
          && association.reference().isReferenceToPrimaryKey()
          && target.getIdentifierMapping() instanceof BasicValuedModelPart
          && target.hasProxy();
    }
  }
}
