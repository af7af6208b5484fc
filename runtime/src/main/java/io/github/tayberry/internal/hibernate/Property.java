package io.github.tayberry.internal.hibernate;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.hibernate.bytecode.enhance.spi.LazyPropertyInitializer;
import org.hibernate.collection.spi.PersistentCollection;
import org.hibernate.engine.FetchTiming;
import org.hibernate.event.spi.EventSource;
import org.hibernate.metamodel.mapping.AttributeMapping;
import org.hibernate.metamodel.mapping.AttributeMappingsList;
import org.hibernate.metamodel.mapping.AttributeMetadata;
import org.hibernate.metamodel.mapping.BasicValuedModelPart;
import org.hibernate.metamodel.mapping.EmbeddableValuedModelPart;
import org.hibernate.metamodel.mapping.EntityIdentifierMapping;
import org.hibernate.metamodel.mapping.ForeignKeyDescriptor;
import org.hibernate.metamodel.mapping.JdbcMapping;
import org.hibernate.metamodel.mapping.ModelPart;
import org.hibernate.metamodel.mapping.NaturalIdMapping;
import org.hibernate.metamodel.mapping.NonAggregatedIdentifierMapping;
import org.hibernate.metamodel.mapping.PluralAttributeMapping;
import org.hibernate.metamodel.mapping.SelectableMapping;
import org.hibernate.metamodel.mapping.internal.ToOneAttributeMapping;
import org.hibernate.persister.collection.CollectionPersister;
import org.hibernate.persister.entity.EntityPersister;
import org.hibernate.type.descriptor.java.JavaType;
import org.hibernate.type.descriptor.java.MutabilityPlan;
import org.jspecify.annotations.Nullable;

/** A persistent attribute of an entity, of its key, or of an embeddable in it. */
public final class Property {
  private static final Pattern FIXED_COLLECTION =
      Pattern.compile("java\\.util\\.(Immutable)?Collections\\$.*|java\\.util\\.Arrays\\$.*");

  final ModelPart part;
  private final EntityPersister owner;
  private final @Nullable Property parent;
  private final String path;
  private final boolean key;
  private final Function<Object, @Nullable Object> getter;
  private final List<String> columns = new ArrayList<>();
  private final List<Property> parts = new ArrayList<>();

  private Property(
      EntityPersister owner,
      @Nullable Property parent,
      String name,
      ModelPart part,
      boolean key,
      Function<Object, @Nullable Object> getter) {
    this.owner = owner;
    this.parent = parent;
    this.path = parent == null ? name : parent.path + "." + name;
    this.part = part;
    this.key = key;
    this.getter = getter;
    if (part instanceof BasicValuedModelPart || (isReference() && !isInverse())) {
      part.forEachSelectable(
          (index, column) -> columns.add(Sql.plain(column.getSelectionExpression())));
    }
  }

  static void addKey(EntityPersister owner, List<Property> into) {
    EntityIdentifierMapping id = owner.getIdentifierMapping();
    if (id instanceof NonAggregatedIdentifierMapping several) {
      addAll(owner, null, several.getVirtualIdEmbeddable().getAttributeMappings(), true, into);
    } else {
      new Property(owner, null, id.getAttributeName(), id, true, id::getIdentifier).addTo(into);
    }
  }

  static void add(EntityPersister owner, AttributeMapping attribute, List<Property> into) {
    // Hibernate makes up attributes for a foreign key that only the other side maps.
    if (!attribute.getAttributeName().matches("_.*Backref|_identifierMapper")) {
      new Property(owner, null, attribute.getAttributeName(), attribute, false, attribute::getValue)
          .addTo(into);
    }
  }

  @SuppressWarnings("removal") // Nothing else reads a part of an id class on both versions.
  private static void addAll(
      EntityPersister owner,
      @Nullable Property parent,
      AttributeMappingsList attributes,
      boolean key,
      List<Property> into) {
    for (int index = 0; index < attributes.size(); index++) {
      AttributeMapping attribute = attributes.get(index);
      Function<Object, @Nullable Object> getter =
          key ? held -> attribute.getPropertyAccess().getGetter().get(held) : attribute::getValue;
      new Property(owner, parent, attribute.getAttributeName(), attribute, key, getter).addTo(into);
    }
  }

  private void addTo(List<Property> into) {
    into.add(this);
    if (parent != null) {
      parent.parts.add(this);
    }
    if (part instanceof EmbeddableValuedModelPart embedded) {
      addAll(owner, this, embedded.getEmbeddableTypeDescriptor().getAttributeMappings(), key, into);
    }
  }

  /** The names that lead to it from the entity, joined by dots. */
  public String path() {
    return path;
  }

  public boolean isKey() {
    return key;
  }

  public boolean isEmbedded() {
    return part instanceof EmbeddableValuedModelPart;
  }

  /** Whether it is a {@code mappedBy} end, which stores nothing. */
  public boolean isInverse() {
    return part instanceof PluralAttributeMapping collection
        ? collection.getCollectionDescriptor().isInverse()
        : part instanceof ToOneAttributeMapping reference
            && reference.getSideNature() == ForeignKeyDescriptor.Nature.TARGET;
  }

  public boolean isReference() {
    return part instanceof ToOneAttributeMapping;
  }

  /** Whether Hibernate sets it as it stores the row, as it does a version or a timestamp. */
  public boolean isGenerated() {
    return !key
        && (((AttributeMapping) part).getGenerator() != null
            || (owner.getVersionMapping() != null
                && owner
                    .getVersionMapping()
                    .getVersionAttribute()
                    .getAttributeName()
                    .equals(path)));
  }

  boolean isEager() {
    return (isReference() || isCollection())
        && ((AttributeMapping) part).getMappedFetchOptions().getTiming() == FetchTiming.IMMEDIATE;
  }

  public boolean isCollection() {
    return part instanceof PluralAttributeMapping;
  }

  /** The names of its columns in the entity's own tables, unquoted and in lower case. */
  public List<String> columns() {
    return columns;
  }

  /** Whether an insert stores the value that the entity holds. */
  public boolean isInsertable() {
    // A relation with no column of its own to insert shares one that the key fills.
    return key
        || (isCollection()
            ? !hasReadOnlyTable()
            : (part instanceof ToOneAttributeMapping && !metadata().isUpdatable())
                || (metadata().isInsertable() && overridesAllow(SelectableMapping::isInsertable)));
  }

  /** Whether an update stores a new value. */
  public boolean isUpdatable() {
    if (part instanceof PluralAttributeMapping collection) {
      return collection.getCollectionDescriptor().isMutable() && !hasReadOnlyTable();
    }
    NaturalIdMapping naturalId = owner.getNaturalIdMapping();
    return !key
        && owner.isMutable()
        && metadata().isUpdatable()
        && (parent == null
            || (parent.isUpdatable() && overridesAllow(SelectableMapping::isUpdateable)))
        && (naturalId == null
            || naturalId.isMutable()
            || !naturalId.getNaturalIdAttributes().contains(part));
  }

  boolean isReadOnly() {
    return !metadata().isInsertable() && !metadata().isUpdatable();
  }

  /** Hibernate writes no row of a collection's own table if the owner's column is not updatable. */
  boolean hasReadOnlyTable() {
    return part instanceof PluralAttributeMapping collection
        && !isInverse()
        && !collection.getCollectionDescriptor().isOneToMany()
        && !Sql.selectables(collection.getKeyDescriptor().getKeyPart()).get(0).isUpdateable();
  }

  /** The attributes of an embeddable. */
  public List<Property> parts() {
    return parts;
  }

  public String name() {
    return path.substring(path.lastIndexOf('.') + 1);
  }

  /** The value in the entity or the embeddable that declares it. */
  public @Nullable Object getIn(Object container) {
    return getter.apply(container);
  }

  public void setIn(Object container, @Nullable Object value) {
    ((AttributeMapping) part).setValue(container, value);
  }

  /** Makes sure that a new entity has a collection here, and one that can be changed. */
  public void startCollection(Object entity) {
    Object container = parent == null ? entity : parent.get(entity);
    Object held = container == null ? null : getIn(container);
    if (container != null
        && (held == null || FIXED_COLLECTION.matcher(held.getClass().getName()).matches())) {
      setIn(container, emptyCollection());
      if (held != null) {
        replaceMembersIn(container, held);
      }
    }
  }

  /** Makes a collection or a map hold exactly what another does. */
  @SuppressWarnings("unchecked") // The members were read for this attribute.
  public void replaceMembersIn(Object container, Object members) {
    if (!(getIn(container) instanceof PersistentCollection<?>)) {
      setIn(container, emptyCollection());
    }
    if (getIn(container) instanceof Map<?, ?> map) {
      map.keySet().retainAll(((Map<?, ?>) members).keySet());
      ((Map<Object, Object>) map).putAll((Map<?, ?>) members);
    } else if (getIn(container) instanceof Collection<?> collection) {
      collection.clear();
      ((Collection<Object>) collection).addAll((Collection<?>) members);
    }
  }

  private Object emptyCollection() {
    CollectionPersister persister = ((PluralAttributeMapping) part).getCollectionDescriptor();
    return persister.getCollectionSemantics().instantiateRaw(0, persister);
  }

  /** The value in an entity that is no proxy. It is null inside a null embeddable. */
  public @Nullable Object get(Object entity) {
    Object container = parent == null ? entity : parent.get(entity);
    return container == null ? null : getter.apply(container);
  }

  /** The value in an entity's state as Hibernate keeps that. */
  @Nullable Object in(@Nullable Object[] state) {
    if (parent == null) {
      return state[position()];
    }
    Object container = parent.in(state);
    return container == null ? null : getter.apply(container);
  }

  /** Sets the value as Hibernate does when it loads the entity. */
  public void set(Object entity, @Nullable Object value) {
    Object container = parent == null ? entity : parent.get(entity);
    setIn(requireNonNull(container), value);
  }

  /** Whether Hibernate takes two of its values for the same. */
  @SuppressWarnings({"unchecked", "ReferenceEquality"}) // Both are values of this attribute.
  public boolean isSame(@Nullable Object one, @Nullable Object other) {
    if (one == other || one == null || other == null) {
      return one == other;
    }
    if (part instanceof BasicValuedModelPart) {
      return !isUnfetched(one)
          && !isUnfetched(other)
          && ((JavaType<Object>) part.getJavaType()).areEqual(one, other);
    }
    return isReference() && Proxies.real(one) == Proxies.real(other);
  }

  /** Whether two values would give the same column, even if their class has no {@code equals}. */
  @SuppressWarnings("unchecked") // The plan is this attribute's own.
  boolean isStoredAlike(@Nullable Object one, @Nullable Object other, EventSource session) {
    if (isSame(one, other)) {
      return true;
    }
    if (one == null
        || other == null
        || isUnfetched(one)
        || isUnfetched(other)
        || !(part instanceof BasicValuedModelPart basic)) {
      return false;
    }
    JdbcMapping column = basic.getJdbcMapping();
    if (column.getValueConverter() != null) {
      return Objects.deepEquals(
          column.convertToRelationalValue(one), column.convertToRelationalValue(other));
    }
    // A mutable value, such as an object in a JSON column, has a plain form for the cache.
    MutabilityPlan<Object> plan = (MutabilityPlan<Object>) metadata().getMutabilityPlan();
    return plan.isMutable()
        && Objects.deepEquals(plan.disassemble(one, session), plan.disassemble(other, session));
  }

  /**
   * The value as it comes back from Hibernate's copy for dirty checking, which for JSON is not
   * always equal to it.
   */
  @SuppressWarnings("unchecked") // The plan is this attribute's own.
  public @Nullable Object copy(@Nullable Object value) {
    return value == null || key || isUnfetched(value) || !(part instanceof BasicValuedModelPart)
        ? value
        : ((MutabilityPlan<Object>) metadata().getMutabilityPlan()).deepCopy(value);
  }

  /**
   * Its place in the entity's state as Hibernate keeps that, or -1 inside a key or an embeddable.
   */
  int position() {
    return key || parent != null ? -1 : ((AttributeMapping) part).getStateArrayPosition();
  }

  /** An entity that overrides a column of its embeddable changes only that column's flags. */
  private boolean overridesAllow(Predicate<SelectableMapping> flag) {
    return parent == null || !(part instanceof BasicValuedModelPart column) || flag.test(column);
  }

  private AttributeMetadata metadata() {
    return ((AttributeMapping) part).getAttributeMetadata();
  }

  /** With bytecode enhancement, a marker stands for a lazy value. */
  static boolean isUnfetched(Object value) {
    return value == LazyPropertyInitializer.UNFETCHED_PROPERTY;
  }

  @Override
  public String toString() {
    return owner.getEntityName() + "." + path;
  }
}
