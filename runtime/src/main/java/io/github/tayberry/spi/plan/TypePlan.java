package io.github.tayberry.spi.plan;

import org.jspecify.annotations.Nullable;

/** How the fields of one GraphQL type are fetched. */
public sealed interface TypePlan permits StoredType, PlainType {
  /** The type's GraphQL name. */
  String name();

  /** The plan of a field that the schema has on this type. */
  FieldPlan field(String name);

  /** Who may see values of this type, if that is limited. */
  @Nullable Guard guard();
}
