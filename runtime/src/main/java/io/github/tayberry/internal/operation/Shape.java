package io.github.tayberry.internal.operation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import graphql.schema.GraphQLObjectType;
import graphql.schema.GraphQLType;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The fields selected on one object type, in the order of the response. */
public final class Shape {
  private final GraphQLObjectType type;
  private final List<Selection> fields;
  private final Map<String, Integer> slots = new HashMap<>();
  private final byte[][] jsonKeys;
  private final boolean[] typenames;
  private final GraphQLType[] types;
  private final int leastBytes;

  Shape(GraphQLObjectType type, List<Selection> fields) {
    this.type = type;
    this.fields = fields;
    this.jsonKeys = new byte[fields.size()][];
    this.typenames = new boolean[fields.size()];
    this.types = new GraphQLType[fields.size()];
    for (int slot = 0; slot < fields.size(); slot++) {
      Selection field = fields.get(slot);
      slots.put(field.key(), slot);
      // A response key is a GraphQL name, so it never needs escaping.
      jsonKeys[slot] = ((slot == 0 ? "\"" : ",\"") + field.key() + "\":").getBytes(UTF_8);
      typenames[slot] = field.isTypename();
      types[slot] = field.definition().getType();
    }
    this.leastBytes = 2 + Arrays.stream(jsonKeys).mapToInt(key -> key.length + 1).sum();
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

  /**
   * What goes before a slot's value in JSON: a comma if it is not the first, its key and a colon.
   */
  public byte[] jsonKey(int slot) {
    return jsonKeys[slot];
  }

  /** The size of such an object as JSON, with one byte for each value. */
  public int leastBytes() {
    return leastBytes;
  }

  public boolean isTypename(int slot) {
    return typenames[slot];
  }

  public GraphQLType typeOf(int slot) {
    return types[slot];
  }
}
