package io.github.tayberry.internal.hibernate;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.hibernate.metamodel.mapping.JdbcMapping;
import org.hibernate.metamodel.mapping.ModelPart;
import org.hibernate.metamodel.mapping.PluralAttributeMapping;
import org.hibernate.metamodel.mapping.SelectableMapping;

/**
 * The columns that store a collection: those of its link table, or the foreign key and the order
 * column in its members' table. A row is read as the owner's key, the member's and then the rest.
 */
final class LinkTable {
  private final UnitOfWork work;
  private final Association association;
  private final ModelPart memberPart;
  private final String name;
  private final List<String> owner;
  private final List<String> member;
  private final List<SelectableMapping> rest = new ArrayList<>();
  private final List<JdbcMapping> types;

  LinkTable(UnitOfWork work, Association association) {
    this.work = work;
    this.association = association;
    PluralAttributeMapping collection = association.collection();
    List<SelectableMapping> key = Sql.selectables(collection.getKeyDescriptor().getKeyPart());
    name = key.get(0).getContainingTableExpression();
    owner = Sql.names(key);
    memberPart =
        association.hasKeyInMembers()
            ? association.target().persister.getIdentifierMapping()
            : collection.getElementDescriptor();
    member =
        association.target().tables().stream()
            .filter(table -> association.hasKeyInMembers() && table.name().equals(name))
            .map(EntityMapping.Table::key)
            .findFirst()
            .orElse(Sql.names(Sql.selectables(memberPart)));
    Stream.of(collection.getIndexDescriptor(), collection.getIdentifierDescriptor())
        .filter(Objects::nonNull)
        .flatMap(part -> Sql.selectables(part).stream())
        .filter(column -> column.getContainingTableExpression().equals(name) && !column.isFormula())
        .forEach(rest::add);
    types = Sql.concat(Sql.types(key), Sql.types(Sql.selectables(memberPart)), Sql.types(rest));
  }

  String name() {
    return name;
  }

  /** The rows of some collections, whether Hibernate shows them or not. */
  IdentityHashMap<ManagedCollection, List<List<Cell>>> read(
      List<ManagedCollection> collections, String ending) {
    IdentityHashMap<ManagedCollection, List<Cell>> keys = new IdentityHashMap<>();
    ModelPart keyPart = association.collection().getKeyDescriptor().getKeyPart();
    collections.forEach(each -> keys.put(each, work.sql.cells(keyPart, each.key())));
    String start = "select " + String.join(", ", columns()) + " from " + name;
    return Cell.byOwner(
        keys,
        work.sql.select(start, owner, List.copyOf(keys.values()), ending, types),
        owner.size());
  }

  /** The cells that refer to a stored member. */
  List<Cell> cellsOf(Object entity) {
    return association.hasKeyInMembers()
        ? work.sql.keyOf(association.target(), entity)
        : work.sql.cells(memberPart, entity);
  }

  List<Cell> memberIn(List<Cell> row) {
    return row.subList(owner.size(), owner.size() + member.size());
  }

  /** A row's place in its list, counted from zero. */
  int positionIn(List<Cell> row) {
    return row.get(owner.size() + member.size()).value() instanceof Number index
        ? index.intValue() - base()
        : -1;
  }

  String orderColumn() {
    return Sql.plain(rest.get(0).getSelectionExpression());
  }

  int base() {
    return Math.max(0, association.collection().getIndexMetadata().getListIndexBase());
  }

  /** Puts back a link that {@link #read} gave. */
  void restore(List<Cell> row) {
    if (association.hasKeyInMembers()) {
      update(
          Sql.concat(owner, Sql.names(rest)),
          Sql.concat(
              row.subList(0, owner.size()), row.subList(owner.size() + member.size(), row.size())),
          memberIn(row));
    } else {
      work.sql.update(
          "insert into %s (%s) values (%s)"
              .formatted(name, String.join(", ", columns()), Sql.repeated("?", row.size(), ", ")),
          row);
    }
  }

  /** Sets the order column in a member's own row. */
  void move(Object entity, int position) {
    JdbcMapping type = rest.get(0).getJdbcMapping();
    update(Sql.names(rest), List.of(new Cell(type, indexAt(position))), cellsOf(entity));
  }

  private Object indexAt(int position) {
    return rest.get(0).getJdbcMapping().getJdbcJavaType().wrap(position + base(), work.session);
  }

  private void update(List<String> columns, List<Cell> values, List<Cell> memberKey) {
    work.sql.update(
        "update %s set %s where %s"
            .formatted(name, Sql.assigned(columns, ", "), Sql.assigned(member, " and ")),
        Sql.concat(values, memberKey));
  }

  private List<String> columns() {
    return Sql.concat(owner, member, Sql.names(rest));
  }
}
