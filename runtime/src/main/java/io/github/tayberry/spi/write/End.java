package io.github.tayberry.spi.write;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One entity's end of a relation, and the ways in which it can be read and changed.
 *
 * @param <A> the entity that has the attribute
 * @param <B> the entity that it refers to
 */
@SuppressWarnings("unchecked") // The runtime passes each function entities of its own classes.
public final class End<A, B> {
  private final String attribute;
  private final boolean many;
  private final @Nullable Function<A, ? extends @Nullable Object> getter;
  private @Nullable BiConsumer<A, @Nullable B> setter;
  private @Nullable Consumer<A> initializer;
  private @Nullable BiConsumer<A, B> adder;
  private @Nullable BiConsumer<A, B> remover;
  private boolean inverse;
  private boolean keyInTarget;
  private boolean mandatory;
  private boolean removesOrphans;
  private boolean repeats;

  private End(
      String attribute, boolean many, @Nullable Function<A, ? extends @Nullable Object> getter) {
    this.attribute = attribute;
    this.many = many;
    this.getter = getter;
  }

  /** A reference. Either accessor is null if the entity lacks it. */
  public static <A, B> End<A, B> one(
      String attribute,
      @Nullable Function<A, @Nullable B> getter,
      @Nullable BiConsumer<A, @Nullable B> setter) {
    End<A, B> end = new End<>(attribute, false, getter);
    end.setter = setter;
    return end;
  }

  /** A collection. */
  public static <A, B> End<A, B> many(
      String attribute, Function<A, ? extends @Nullable Collection<? extends B>> getter) {
    return new End<>(attribute, true, getter);
  }

  /** Changes the collection through the entity's own methods. */
  public End<A, B> through(BiConsumer<A, B> add, BiConsumer<A, B> remove) {
    adder = add;
    remover = remove;
    return this;
  }

  /** Gives a new entity an empty collection if it starts with none. */
  public End<A, B> startingWith(Consumer<A> emptyCollection) {
    initializer = emptyCollection;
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

  /** Whether the entity has methods of its own to add and remove a member. */
  public boolean hasHelpers() {
    return adder != null;
  }

  public boolean canChange() {
    return many || setter != null;
  }

  /** Sets the reference, or adds to the collection by the entity's own method. */
  public void add(Object owner, Object member) {
    if (many) {
      requireNonNull(adder, attribute).accept((A) owner, (B) member);
    } else {
      requireNonNull(setter, attribute).accept((A) owner, (B) member);
    }
  }

  /** Clears the reference, or removes from the collection by the entity's own method. */
  public void remove(Object owner, Object member) {
    if (many) {
      requireNonNull(remover, attribute).accept((A) owner, (B) member);
    } else {
      clear(owner);
    }
  }

  public void clear(Object owner) {
    requireNonNull(setter, attribute).accept((A) owner, null);
  }

  /** Gives an entity the collection that it lacks, which its getter may do by itself. */
  public void initialize(Object owner) {
    if (requireNonNull(getter).apply((A) owner) == null && initializer != null) {
      initializer.accept((A) owner);
    }
  }
}
