package io.github.tayberry.internal.hibernate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.hibernate.Hibernate;
import org.hibernate.engine.spi.CascadeStyle;
import org.hibernate.engine.spi.CascadingActions;
import org.hibernate.metamodel.CollectionClassification;
import org.hibernate.metamodel.mapping.AttributeMapping;
import org.hibernate.metamodel.mapping.EntityValuedModelPart;
import org.hibernate.metamodel.mapping.ModelPart;
import org.hibernate.metamodel.mapping.PluralAttributeMapping;
import org.hibernate.metamodel.mapping.internal.ToOneAttributeMapping;
import org.hibernate.persister.collection.CollectionPersister;
import org.hibernate.persister.entity.EntityPersister;
import org.jspecify.annotations.Nullable;

/** One entity's end of a relation: a reference or a collection of entities. */
public final class Association {
  private final EntityMapping owner;
  private final Property property;

  Association(EntityMapping owner, Property property) {
    this.owner = owner;
    this.property = property;
  }

  static boolean isRelation(Property property) {
    return property.part instanceof ToOneAttributeMapping
        || (property.part instanceof PluralAttributeMapping collection
            && collection.getElementDescriptor() instanceof EntityValuedModelPart);
  }

  /** The entity that declares it. */
  public EntityMapping owner() {
    return owner;
  }

  public EntityMapping target() {
    ModelPart target = isMany() ? collection().getElementDescriptor() : property.part;
    return owner.model.of(((EntityValuedModelPart) target).getEntityMappingType());
  }

  public Property property() {
    return property;
  }

  public String path() {
    return property.path();
  }

  public boolean isMany() {
    return property.isCollection();
  }

  /** Whether it is the {@code mappedBy} end. */
  public boolean isInverse() {
    return property.isInverse();
  }

  /** Whether it is a collection that is stored as a foreign key in each member's row. */
  public boolean hasKeyInMembers() {
    return isMany() && persister().isOneToMany();
  }

  /** Whether it is a list whose order column Hibernate maintains. */
  public boolean isOrdered() {
    return isMany()
        && persister().getCollectionSemantics().getCollectionClassification()
            == CollectionClassification.LIST
        && (!isInverse() || hasKeyInMembers())
        && !Sql.selectables(collection().getIndexDescriptor()).get(0).isFormula();
  }

  /** Whether a restriction, a filter or a soft delete can leave members out of this collection. */
  boolean canHideMembers() {
    EntityPersister target = target().persister;
    return persister().hasWhereRestrictions()
        || collection().hasWhereRestrictions()
        || target.hasWhereRestrictions()
        || target.getSoftDeleteMapping() != null
        || !owner.model.factory.getDefinedFilterNames().isEmpty();
  }

  public boolean isCached() {
    return isMany() && persister().hasCache();
  }

  public boolean removesOrphans() {
    return isMany() ? persister().hasOrphanDelete() : cascades().hasOrphanDelete();
  }

  /** Whether Hibernate deletes its members with the owner. */
  public boolean cascadesDeletes() {
    return !property.isKey() && (cascades().doCascade(CascadingActions.REMOVE) || removesOrphans());
  }

  /** Whether a stored row can be put into this collection or taken out of it. */
  public boolean canRelink() {
    return isInverse()
        || !hasKeyInMembers()
        || Sql.selectables(collection().getKeyDescriptor().getKeyPart()).get(0).isUpdateable();
  }

  /** Whether it is a collection whose link table Hibernate may not write to. */
  public boolean hasReadOnlyLinks() {
    return isMany() && property.hasReadOnlyTable();
  }

  /** Whether it is a reference whose columns only something else in the mapping can fill. */
  public boolean isReadOnlyReference() {
    return !isMany()
        && !isInverse()
        && !property.isKey()
        && !property.columns().isEmpty()
        && property.isReadOnly();
  }

  /** For a read-only reference, the plain attributes that write its columns. */
  public List<Property> mirrors() {
    return !isReadOnlyReference()
        ? List.of()
        : owner.properties().stream()
            .filter(
                each ->
                    !each.isReference()
                        && each.columns().size() == 1
                        && (each.isKey() || each.isInsertable()))
            .filter(each -> property.columns().contains(each.columns().get(0)))
            .toList();
  }

  /** For the {@code mappedBy} end, the end that it names. */
  public @Nullable Association owningEnd() {
    if (!isInverse()) {
      return null;
    }
    String name =
        isMany() ? persister().getMappedByProperty() : reference().getReferencedPropertyName();
    if (name != null) {
      return target().findAssociation(name.replace("_identifierMapper.", ""));
    }
    // Hibernate drops the name where the two share a primary key.
    return target().associations().stream()
        .filter(back -> !back.isMany() && !back.isInverse() && back.target().isRelatedTo(owner))
        .findFirst()
        .orElse(null);
  }

  /** The collections, exposed or not, that are mapped by this end. */
  public List<Association> inverseCollections() {
    return owner.holders().stream().filter(held -> equals(held.owningEnd())).toList();
  }

  /** Whether Hibernate has to read the target's row to load the owner. */
  public boolean isNeverLazy() {
    if (isMany()) {
      return false;
    }
    EntityPersister target = target().persister;
    return isInverse()
        || property.isKey()
        || reference().hasNotFoundAction()
        || !reference().isReferenceToPrimaryKey()
        || (reference().getCardinality() == ToOneAttributeMapping.Cardinality.ONE_TO_ONE
            && reference().isOptional())
        || target.getSoftDeleteMapping() != null
        || !target.hasProxy();
  }

  /** Whether its value can be looked at with no select. */
  public boolean isLoadedIn(Object entity) {
    if (Proxies.isUnloaded(entity)) {
      return false;
    }
    Object value = property.get(Proxies.real(entity));
    return value == null
        || (!Property.isUnfetched(value) && (!isMany() || Hibernate.isInitialized(value)));
  }

  /**
   * What the entity holds, as a live view where it is a collection. An ordered list has a null for
   * each position that no visible row has.
   */
  public Collection<@Nullable Object> heldBy(Object entity) {
    return held(property.get(Proxies.load(entity)));
  }

  /**
   * Adds to the collection that an entity holds, and says whether that took the member.
   *
   * @param mapKey for a map, the members' attribute that gives their keys, if one does
   */
  @SuppressWarnings("unchecked") // The key is of the attribute that the map is keyed by.
  public boolean add(Object entity, Object member, @Nullable String mapKey) {
    if (property.get(entity) instanceof Map<?, ?> map) {
      Property key = mapKey == null ? null : target().property(mapKey);
      return key != null
          && ((Map<@Nullable Object, Object>) map)
                  .putIfAbsent(key.get(Proxies.load(member)), member)
              == null;
    }
    return property.get(entity) instanceof Collection<?> && heldBy(entity).add(member);
  }

  /** The entities at this end, with no nulls and with each loaded one in place of its proxy. */
  public List<Object> membersOf(Object entity) {
    return real(heldBy(entity));
  }

  Collection<@Nullable Object> held(@Nullable Object value) {
    if (value == null || Property.isUnfetched(value)) {
      return List.of();
    }
    if (isMany()) {
      return members(value);
    }
    return List.of(value);
  }

  /** What a collection, a map or an array holds. */
  @SuppressWarnings("unchecked") // Callers put only members in.
  static Collection<@Nullable Object> members(Object value) {
    if (value instanceof Object[] array) {
      return Arrays.asList(array);
    }
    return (Collection<@Nullable Object>) (value instanceof Map<?, ?> map ? map.values() : value);
  }

  static List<Object> real(Collection<? extends @Nullable Object> held) {
    List<Object> members = new ArrayList<>();
    for (Object member : held) {
      if (member != null) {
        members.add(Proxies.real(member));
      }
    }
    return members;
  }

  PluralAttributeMapping collection() {
    return (PluralAttributeMapping) property.part;
  }

  CollectionPersister persister() {
    return collection().getCollectionDescriptor();
  }

  ToOneAttributeMapping reference() {
    return (ToOneAttributeMapping) property.part;
  }

  private CascadeStyle cascades() {
    return ((AttributeMapping) property.part).getAttributeMetadata().getCascadeStyle();
  }

  @Override
  public String toString() {
    return property.toString();
  }
}
