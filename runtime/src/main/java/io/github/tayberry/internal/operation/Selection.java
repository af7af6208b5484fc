package io.github.tayberry.internal.operation;

import static java.util.Objects.requireNonNull;

import graphql.language.Field;
import graphql.schema.GraphQLFieldDefinition;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One response key of an operation.
 *
 * @param nodes every place in the document that selects it
 * @param shapes what is selected beneath it, for each object type that its value can have
 */
public record Selection(
    String key, GraphQLFieldDefinition definition, List<Field> nodes, Map<String, Shape> shapes) {

  public String name() {
    return definition.getName();
  }

  public boolean isTypename() {
    return name().equals("__typename");
  }

  public Shape shape(String objectType) {
    return requireNonNull(shapes.get(objectType), objectType);
  }

  /** The shape beneath a field whose type is an object type. */
  public Shape onlyShape() {
    return shapes.values().iterator().next();
  }

  // Identity, because selections are shared and their trees can be large.
  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return System.identityHashCode(this);
  }
}
