package io.github.tayberry.spi.write;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.List;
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
  private boolean indexed;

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

  /** Marks a list with an order column. */
  public End<A, B> indexed() {
    indexed = true;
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

  public boolean isIndexed() {
    return indexed;
  }

  public boolean canChange() {
    return many || setter != null;
  }

  /** The entities that {@code owner} refers to, as a live view where it is a collection. */
  public Collection<Object> members(Object owner) {
    Object held = getter == null ? null : getter.apply((A) owner);
    if (held == null) {
      return List.of();
    }
    return many ? (Collection<Object>) held : List.of(held);
  }

  public void add(Object owner, Object member) {
    if (!many) {
      requireNonNull(setter, attribute).accept((A) owner, (B) member);
    } else if (adder != null) {
      adder.accept((A) owner, (B) member);
    } else {
      if (initializer != null && requireNonNull(getter).apply((A) owner) == null) {
        initializer.accept((A) owner);
      }
      members(owner).add(member);
    }
  }

  public void clear(Object owner) {
    requireNonNull(setter, attribute).accept((A) owner, null);
  }

  public void remove(Object owner, Object member) {
    if (!many) {
      clear(owner);
    } else if (remover != null) {
      remover.accept((A) owner, (B) member);
    } else {
      members(owner).removeIf(held -> held == member);
    }
  }
}
