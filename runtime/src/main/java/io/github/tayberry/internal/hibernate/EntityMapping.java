package io.github.tayberry.internal.hibernate;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.hibernate.jpa.event.spi.CallbackType;
import org.hibernate.metamodel.mapping.AttributeMappingsList;
import org.hibernate.metamodel.mapping.BasicValuedModelPart;
import org.hibernate.metamodel.mapping.JdbcMapping;
import org.hibernate.persister.entity.EntityPersister;
import org.jspecify.annotations.Nullable;

/** How one entity class is stored. */
public final class EntityMapping {
  final Model model;
  final EntityPersister persister;
  private final @Nullable EntityMapping superclass;
  private final List<EntityMapping> subclasses = new ArrayList<>();
  private final List<Property> properties = new ArrayList<>();
  private final List<Association> associations = new ArrayList<>();
  private final List<Table> tables = new ArrayList<>();

  EntityMapping(Model model, EntityPersister persister, @Nullable EntityMapping superclass) {
    this.model = model;
    this.persister = persister;
    this.superclass = superclass;
    List<Property> declared = new ArrayList<>();
    if (superclass == null) {
      Property.addKey(persister, declared);
    } else {
      superclass.subclasses.add(this);
      properties.addAll(superclass.properties);
      associations.addAll(superclass.associations);
    }
    AttributeMappingsList attributes = persister.getAttributeMappings();
    for (int index = 0; index < attributes.size(); index++) {
      if (property(attributes.get(index).getAttributeName()) == null) {
        Property.add(persister, attributes.get(index), declared);
      }
    }
    properties.addAll(declared);
    declared.stream()
        .filter(Association::isRelation)
        .forEach(property -> associations.add(new Association(this, property)));
    persister.visitConstraintOrderedTables(
        (table, key) -> {
          List<String> columns = new ArrayList<>();
          key.get().accept((index, column) -> columns.add(column.getSelectionExpression()));
          tables.add(new Table(table, columns));
        });
  }

  /** The name that HQL knows it by. */
  public String name() {
    return persister.getEntityName();
  }

  public Class<?> type() {
    return persister.getMappedClass();
  }

  /** The top of its hierarchy, within which keys are unique. */
  public EntityMapping root() {
    return superclass == null ? this : superclass.root();
  }

  /** This class and all its subclasses, each before the classes that it extends. */
  public List<EntityMapping> family() {
    List<EntityMapping> family = new ArrayList<>();
    subclasses.forEach(subclass -> family.addAll(subclass.family()));
    family.add(this);
    return family;
  }

  /** The paths of the basic values that make up the key, in the order of its columns. */
  public List<String> keyPaths() {
    List<String> paths = new ArrayList<>();
    forEachKeyPart("", (path, type) -> paths.add(path));
    return paths;
  }

  List<JdbcMapping> keyTypes() {
    List<JdbcMapping> types = new ArrayList<>();
    forEachKeyPart("", (path, type) -> types.add(type));
    return types;
  }

  /** Every attribute, inherited ones too. An embeddable comes before its parts. */
  public List<Property> properties() {
    return properties;
  }

  public @Nullable Property property(String path) {
    return properties.stream().filter(each -> each.path().equals(path)).findFirst().orElse(null);
  }

  /** The relations to other entities, inherited ones too. */
  public List<Association> associations() {
    return associations;
  }

  public Association association(String path) {
    return requireNonNull(
        findAssociation(path),
        () -> name() + "." + path + " is no relation in Hibernate's mapping");
  }

  public @Nullable Association findAssociation(String path) {
    return associations.stream().filter(each -> each.path().equals(path)).findFirst().orElse(null);
  }

  /** The collections, of any entity, that a row of this class or a subclass can be a member of. */
  public List<Association> holders() {
    return model.holdersOf(this);
  }

  boolean isRelatedTo(EntityMapping other) {
    return type().isAssignableFrom(other.type()) || other.type().isAssignableFrom(type());
  }

  /** An entity's version, or null if its class has none. */
  public @Nullable Object version(Object entity) {
    return persister.getVersionMapping() == null ? null : persister.getVersion(entity);
  }

  /** Whether storing one runs a JPA callback or an entity listener. */
  public boolean hasWriteCallbacks() {
    return Stream.of(CallbackType.values())
        .filter(callback -> callback != CallbackType.POST_LOAD)
        .anyMatch(
            callback ->
                model
                    .factory
                    .getEventEngine()
                    .getCallbackRegistry()
                    .hasRegisteredCallbacks(type(), callback));
  }

  /** Whether loading one, or one of a subclass, loads a relation or a collection too. */
  public boolean loadsEagerly() {
    return family().stream()
        .flatMap(member -> member.properties.stream())
        .anyMatch(Property::isEager);
  }

  /** How many tables a select of it joins at most. */
  public int tableCount() {
    return tables.size();
  }

  /** The tables that a row of this class or a subclass can have a part in. */
  List<Table> tables() {
    return tables;
  }

  @Override
  public String toString() {
    return name();
  }

  private void forEachKeyPart(String prefix, BiConsumer<String, JdbcMapping> action) {
    for (Property part : properties) {
      if (part.isKey() && part.part instanceof BasicValuedModelPart basic) {
        action.accept(prefix + part.path(), basic.getJdbcMapping());
      } else if (part.isKey() && Association.isRelation(part)) {
        association(part.path()).target().forEachKeyPart(prefix + part.path() + ".", action);
      }
    }
  }

  /** A table as SQL names it, with the columns that hold the entity's key. */
  record Table(String name, List<String> key) {
    /** A {@code @Subselect} has its query in place of a name. */
    boolean isQuery() {
      return name.stripLeading().startsWith("(");
    }
  }
}
