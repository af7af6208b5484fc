package io.github.tayberry.spi.plan;

import static java.util.Objects.requireNonNull;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A type whose fields come from the database: an entity, an embeddable or a map entry. */
public sealed interface StoredType extends TypePlan permits EntityType, EmbeddedType {
  /** What is declared on this type itself. */
  StoredFields<?> declared();

  /** The type that this one extends. */
  @Nullable StoredType base();

  /** The same place as {@code paths}, as the paths class that this type's functions take. */
  Object ownPaths(Object paths);

  @Override
  default FieldPlan field(String name) {
    return requireNonNull(inherited(fields -> fields.fields.get(name)), name);
  }

  @Override
  default @Nullable Guard guard() {
    return declared().guard;
  }

  /** The field whose presence a filter field such as {@code hasAlbums} tests. */
  default @Nullable FieldPlan presenceOf(String name) {
    return inherited(fields -> fields.presences.get(name));
  }

  /** The custom filter field with this name. */
  default @Nullable CustomFilter customFilter(String name) {
    return inherited(fields -> fields.filters.get(name));
  }

  /** The custom order field with this name. */
  default @Nullable CustomOrder customOrder(String name) {
    return inherited(fields -> fields.orders.get(name));
  }

  private <R> @Nullable R inherited(Function<StoredFields<?>, @Nullable R> lookUp) {
    for (StoredType type = this; type != null; type = type.base()) {
      R found = lookUp.apply(type.declared());
      if (found != null) {
        return found;
      }
    }
    return null;
  }
}
