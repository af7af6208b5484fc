package io.github.tayberry.spi.plan;

/** How the fields of one GraphQL type are fetched. */
public sealed interface TypePlan permits StoredType, PlainType {
  /** The type's GraphQL name. */
  String name();

  /** The plan of a field that the schema has on this type. */
  FieldPlan field(String name);
}
