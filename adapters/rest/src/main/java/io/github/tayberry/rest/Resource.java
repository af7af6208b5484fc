package io.github.tayberry.rest;

import static java.util.Objects.requireNonNull;

import io.github.tayberry.WriteKind;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The GraphQL fields behind one resource's routes, as the processor lists them.
 *
 * @param version the row's property that its ETag is made of
 */
record Resource(
    String path,
    String type,
    String one,
    String list,
    String id,
    @Nullable String version,
    RowShape row,
    Map<String, Relation> relations,
    Map<WriteKind, Write> writes) {

  static Resource read(String path, Map<?, ?> json) {
    Map<String, Relation> relations = new LinkedHashMap<>();
    objects(
        json.get("relations"),
        (name, relation) ->
            relations.put(name, new Relation(text(relation, "field"), text(relation, "resource"))));
    Map<WriteKind, Write> writes = new EnumMap<>(WriteKind.class);
    objects(
        json.get("writes"),
        (kind, write) ->
            writes.put(
                WriteKind.valueOf(kind),
                new Write(
                    (String) write.get("namespace"),
                    text(write, "field"),
                    text(write, "argument"),
                    text(write, "key"),
                    (String) write.get("version"))));
    return new Resource(
        path,
        text(json, "type"),
        text(json, "one"),
        text(json, "list"),
        text(json, "id"),
        (String) json.get("version"),
        shape(json.get("row")),
        relations,
        writes);
  }

  Optional<Write> write(WriteKind kind) {
    return Optional.ofNullable(writes.get(kind));
  }

  private static RowShape shape(@Nullable Object json) {
    Map<String, RowShape.Property> properties = new LinkedHashMap<>();
    objects(
        json,
        (name, property) ->
            properties.put(
                name,
                new RowShape.Property(
                    (String) property.get("relation"),
                    (String) property.get("id"),
                    property.containsKey("row") ? shape(property.get("row")) : null)));
    return new RowShape(properties);
  }

  private static void objects(@Nullable Object json, BiConsumer<String, Map<?, ?>> each) {
    ((Map<?, ?>) requireNonNull(json))
        .forEach((name, object) -> each.accept(name.toString(), (Map<?, ?>) object));
  }

  private static String text(Map<?, ?> json, String name) {
    return (String) requireNonNull(json.get(name));
  }

  /** A paginated field that lists the resource at another path. */
  record Relation(String field, String resource) {}

  /** A mutation, with the input's fields that take the id and the version. */
  record Write(
      @Nullable String namespace,
      String field,
      String argument,
      String key,
      @Nullable String version) {}
}
