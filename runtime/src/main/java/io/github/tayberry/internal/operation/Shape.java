package io.github.tayberry.internal.operation;

import static java.util.Objects.requireNonNull;

import graphql.schema.GraphQLObjectType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The fields selected on one object type, in the order of the response. */
public final class Shape {
  private final GraphQLObjectType type;
  private final List<Selection> fields;
  private final Map<String, Integer> slots = new HashMap<>();

  Shape(GraphQLObjectType type, List<Selection> fields) {
    this.type = type;
    this.fields = fields;
    for (int slot = 0; slot < fields.size(); slot++) {
      slots.put(fields.get(slot).key(), slot);
    }
  }

  public GraphQLObjectType type() {
    return type;
  }

  public List<Selection> fields() {
    return fields;
  }

  public int slotOf(String key) {
    return requireNonNull(slots.get(key), key);
  }
}
