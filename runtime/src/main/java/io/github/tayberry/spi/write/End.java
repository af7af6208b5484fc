package io.github.tayberry.spi.write;

import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * One entity's end of a relation, and the methods through which it is changed.
 *
 * @param <A> the entity that has the attribute
 * @param <B> the entity that it refers to
 */
public final class End<A, B> {
  private final String attribute;
  private final Class<A> ownerClass;
  private final Class<B> memberClass;
  private final boolean many;
  private @Nullable BiConsumer<A, @Nullable B> setter;
  private @Nullable BiConsumer<A, B> adder;
  private @Nullable BiConsumer<A, B> remover;
  private @Nullable String mapKey;
  private boolean createOnly;
  private boolean inverse;
  private boolean keyInTarget;
  private boolean mandatory;
  private boolean removesOrphans;
  private boolean repeats;

  private End(Class<A> ownerClass, String attribute, Class<B> memberClass, boolean many) {
    this.attribute = attribute;
    this.ownerClass = ownerClass;
    this.memberClass = memberClass;
    this.many = many;
  }

  /** A reference. */
  public static <A, B> End<A, B> one(Class<A> owner, String attribute, Class<B> target) {
    return new End<>(owner, attribute, target, false);
  }

  /** A collection. With no methods of its own, it is changed where Hibernate holds it. */
  public static <A, B> End<A, B> many(Class<A> owner, String attribute, Class<B> member) {
    return new End<>(owner, attribute, member, true);
  }

  public End<A, B> setter(BiConsumer<A, @Nullable B> method) {
    setter = method;
    return this;
  }

  public End<A, B> adder(BiConsumer<A, B> method) {
    adder = method;
    return this;
  }

  public End<A, B> remover(BiConsumer<A, B> method) {
    remover = method;
    return this;
  }

  /** Marks a map whose keys are this attribute of its members. */
  public End<A, B> keyedBy(String memberAttribute) {
    mapKey = memberAttribute;
    return this;
  }

  /** Marks a reference that only a new row can be given. */
  public End<A, B> createOnly() {
    createOnly = true;
    return this;
  }

  /** Marks the {@code mappedBy} end, which the database never hears from. */
  public End<A, B> inverse() {
    inverse = true;
    return this;
  }

  /** Marks an end whose foreign key is in the other entity's row, which linking then changes. */
  public End<A, B> keyInTarget() {
    keyInTarget = true;
    return this;
  }

  /** Marks an end whose foreign key cannot be null. */
  public End<A, B> mandatory() {
    mandatory = true;
    return this;
  }

  /** Marks {@code orphanRemoval}. */
  public End<A, B> removesOrphans() {
    removesOrphans = true;
    return this;
  }

  /** Marks an ordered many-to-many, which can hold a row more than once. */
  public End<A, B> repeats() {
    repeats = true;
    return this;
  }

  /** The attribute's path from its entity. */
  public String attribute() {
    return attribute;
  }

  public boolean isMany() {
    return many;
  }

  public boolean isInverse() {
    return inverse;
  }

  boolean hasKeyInTarget() {
    return keyInTarget;
  }

  public boolean isMandatory() {
    return mandatory;
  }

  public boolean isRemovingOrphans() {
    return removesOrphans;
  }

  public boolean allowsRepeats() {
    return repeats;
  }

  public @Nullable String mapKey() {
    return mapKey;
  }

  /** Whether the entity has methods of its own both to add and to remove a member. */
  public boolean hasHelpers() {
    return adder != null && remover != null;
  }

  /** Whether it can change in a row that is stored, or in one that is new. */
  public boolean canChange(boolean isNew) {
    return many || (setter != null && (isNew || !createOnly));
  }

  /**
   * Sets the reference or adds to the collection by the entity's method, if one takes these two.
   */
  public boolean add(Object owner, Object member) {
    return many ? call(adder, owner, member) : call(setter, owner, member);
  }

  /** Clears the reference or removes from the collection, in the same way. */
  public boolean remove(Object owner, Object member) {
    return many ? call(remover, owner, member) : call(setter, owner, null);
  }

  /** An inherited relation also holds rows of other subclasses than the one that is written. */
  @SuppressWarnings("NullAway") // Only a setter is given null.
  private boolean call(
      @Nullable BiConsumer<A, ? super B> method, Object owner, @Nullable Object member) {
    if (method == null
        || !ownerClass.isInstance(owner)
        || (member != null && !memberClass.isInstance(member))) {
      return false;
    }
    method.accept(ownerClass.cast(owner), memberClass.cast(member));
    return true;
  }
}
