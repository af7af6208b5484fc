package io.github.tayberry.internal.hibernate;

import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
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

  /**
   * Finds the hidden keys of entities that may be updated.
   *
   * @param cleared whether a client asked for an entity's reference to be null
   */
  public HiddenKeys(
      UnitOfWork work, Collection<Object> entities, BiPredicate<Object, Association> cleared) {
    this.work = work;
    Map<Association, List<Object>> suspects = new LinkedHashMap<>();
    for (Object entity : entities) {
      for (Association association : work.mappingOf(entity).associations()) {
        if (canHide(association) && wasAndIsNull(association, entity)) {
          suspects.computeIfAbsent(association, each -> new ArrayList<>()).add(entity);
        }
      }
    }
    suspects.forEach(
        (association, owners) ->
            owners.stream()
                .collect(Collectors.groupingBy(owner -> tableOf(association, owner)))
                .forEach((table, some) -> find(association, table, some, cleared)));
  }

  /** Runs flushes, after which every key is as it was, unless a client cleared it. */
  public void keepDuring(Runnable flushes) {
    List<Hidden> proxied = hidden.stream().filter(Hidden::takesProxy).toList();
    proxied.forEach(
        each -> work.setAsLoaded(each.entity, each.association.property(), proxy(each)));
    flushes.run();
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

  private void find(
      Association association,
      EntityMapping.Table table,
      List<Object> owners,
      BiPredicate<Object, Association> cleared) {
    List<SelectableMapping> columns = Sql.selectables(association.property().part);
    Map<Object, List<Cell>> keys = new IdentityHashMap<>();
    owners.forEach(owner -> keys.put(owner, work.sql.keyOf(association.owner(), owner)));
    int width = table.key().size();
    List<List<Cell>> rows =
        work.sql.select(
            "select %s from %s"
                .formatted(
                    String.join(", ", Sql.concat(table.key(), Sql.names(columns))), table.name()),
            table.key(),
            List.copyOf(keys.values()),
            work.currentRead(),
            Sql.concat(association.owner().keyTypes(), Sql.types(columns)));
    Cell.byOwner(keys, rows, width)
        .forEach(
            (owner, found) ->
                found.stream()
                    .map(row -> row.subList(width, row.size()))
                    .filter(key -> key.stream().anyMatch(cell -> cell.value() != null))
                    .forEach(
                        key ->
                            hidden.add(
                                new Hidden(
                                    owner,
                                    association,
                                    table,
                                    key,
                                    cleared.test(owner, association)))));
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
