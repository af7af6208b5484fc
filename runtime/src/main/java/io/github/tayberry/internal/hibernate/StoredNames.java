package io.github.tayberry.internal.hibernate;

import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.hibernate.metamodel.mapping.BasicValuedModelPart;
import org.hibernate.metamodel.mapping.PluralAttributeMapping;
import org.hibernate.metamodel.mapping.internal.ManyToManyCollectionPart;
import org.hibernate.metamodel.mapping.internal.ToOneAttributeMapping;
import org.hibernate.persister.entity.AbstractEntityPersister;
import org.hibernate.persister.entity.EntityPersister;
import org.jspecify.annotations.Nullable;

/** Finds the tables and columns behind entities and their paths. Null means that there is none. */
public final class StoredNames {
  private final Model model;

  /**
   * Reads the mapping behind an entity manager.
   *
   * @param models those that have been read so far, which this adds to
   */
  public StoredNames(EntityManager entityManager, Map<EntityManagerFactory, Model> models) {
    this.model = Model.behind(entityManager, models);
  }

  /** The schemas that the entities' tables are in, as {@link TableName#schema} gives them. */
  public Set<String> schemas() {
    Set<String> schemas = new TreeSet<>();
    for (EntityMapping entity : model.entities()) {
      entity.tables().forEach(table -> schemas.add(new TableName(table.name()).schema()));
      entity.properties().stream()
          .map(StoredNames::linksOf)
          .flatMap(Stream::ofNullable)
          .forEach(links -> schemas.add(links.table().schema()));
    }
    return schemas;
  }

  /** The tables that hold an entity's rows or parts of them. */
  public List<TableName> tables(Class<?> entity) {
    EntityMapping mapping = model.find(entity);
    return mapping == null
        ? List.of()
        : mapping.tables().stream().map(table -> new TableName(table.name())).toList();
  }

  /** The column of a basic attribute, or for a path such as {@code genre.id} the foreign key. */
  public @Nullable StoredColumn column(Class<?> entity, String path) {
    Property property = property(entity, path);
    if (property != null) {
      return property.part instanceof BasicValuedModelPart ? StoredColumn.of(property.part) : null;
    }
    for (int dot = path.indexOf('.'); dot >= 0; dot = path.indexOf('.', dot + 1)) {
      Association reference = reference(entity, path.substring(0, dot));
      if (reference != null) {
        return reference.target().keyPaths().equals(List.of(path.substring(dot + 1)))
            ? keyColumnOf(reference)
            : null;
      }
    }
    return null;
  }

  /** The column of a reference to a primary key, whatever may hide the target. */
  public @Nullable StoredColumn referenceColumn(Class<?> entity, String path) {
    Association reference = reference(entity, path);
    return reference == null ? null : keyColumnOf(reference);
  }

  public @Nullable ForeignKey foreignKey(Class<?> entity, String path) {
    Association reference = reference(entity, path);
    StoredColumn column = reference == null ? null : keyColumnOf(reference);
    if (reference == null
        || column == null
        || !reference.reference().getForeignKeyDescriptor().hasConstraint()
        || reference.reference().hasNotFoundAction()
        || !reference.reference().isFkOptimizationAllowed()
        || canBeHidden(reference.target())) {
      return null;
    }
    return new ForeignKey(
        column, new TableName(reference.target().persister.getMappedTableDetails().getTableName()));
  }

  /**
   * Whether a select of an entity can leave out a row of its table, or give one of another class.
   */
  public boolean isPartOfItsTable(Class<?> entity) {
    EntityMapping mapping = model.find(entity);
    return mapping == null || canBeHidden(mapping) || mapping.root().family().size() > 1;
  }

  public @Nullable Links links(Class<?> entity, String path) {
    Property property = property(entity, path);
    return property == null ? null : linksOf(property);
  }

  private static @Nullable Links linksOf(Property property) {
    if (!(property.part instanceof PluralAttributeMapping collection)) {
      return null;
    }
    List<StoredColumn> owner = StoredColumn.all(collection.getKeyDescriptor().getKeyPart());
    return owner.isEmpty()
        ? null
        : new Links(
            owner,
            !collection.getCollectionDescriptor().isOneToMany(),
            collection.getElementDescriptor() instanceof ManyToManyCollectionPart member
                    && member.isReferenceToPrimaryKey()
                ? StoredColumn.of(member.getForeignKeyDescriptor().getKeyPart())
                : null,
            collection.getIndexDescriptor() instanceof BasicValuedModelPart position
                ? StoredColumn.of(position)
                : null);
  }

  private static boolean canBeHidden(EntityMapping target) {
    EntityPersister rows = target.persister;
    return rows.hasWhereRestrictions()
        || rows.getSoftDeleteMapping() != null
        || rows.hasFilterForLoadByKey()
        // A constraint on a table that several classes share does not say which class a row has.
        || (rows instanceof AbstractEntityPersister stored && stored.needsDiscriminator());
  }

  private static @Nullable StoredColumn keyColumnOf(Association reference) {
    ToOneAttributeMapping mapped = reference.reference();
    return reference.isInverse() || mapped.hasJoinTable() || !mapped.isReferenceToPrimaryKey()
        ? null
        : StoredColumn.of(mapped.getForeignKeyDescriptor().getKeyPart());
  }

  private @Nullable Association reference(Class<?> entity, String path) {
    EntityMapping mapping = model.find(entity);
    Association found = mapping == null ? null : mapping.findAssociation(path);
    return found == null || found.isMany() ? null : found;
  }

  private @Nullable Property property(Class<?> entity, String path) {
    EntityMapping mapping = model.find(entity);
    return mapping == null ? null : mapping.property(path);
  }
}
