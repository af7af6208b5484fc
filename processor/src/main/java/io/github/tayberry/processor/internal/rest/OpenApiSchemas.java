package io.github.tayberry.processor.internal.rest;

import static java.util.Objects.requireNonNull;

import io.github.tayberry.internal.words.SchemaWords;
import io.github.tayberry.processor.internal.model.ApiModel;
import io.github.tayberry.processor.internal.model.Docs;
import io.github.tayberry.processor.internal.sdl.Sdl;
import io.github.tayberry.processor.internal.sdl.SdlType;
import io.github.tayberry.processor.internal.text.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * The JSON Schemas of an OpenAPI document, made from the GraphQL types that carry the same values.
 */
final class OpenApiSchemas {
  private final Sdl sdl;
  private final Constraints constraints;
  private final boolean longAsText;
  private final SortedMap<String, JsonObject> named = new TreeMap<>();

  OpenApiSchemas(ApiModel api, Sdl sdl) {
    this.sdl = sdl;
    this.longAsText = api.sendsLongAsText();
    this.constraints = new Constraints(api);
  }

  JsonObject components() {
    JsonObject all = new JsonObject();
    named.forEach(all::with);
    return all;
  }

  JsonObject row(Resource resource) {
    return object(resource.type().name(), resource.row(), resource.polymorphic());
  }

  JsonObject page(Resource resource) {
    return reference(
        resource.type().name() + ".Page",
        page ->
            page.with("type", "object")
                .with("required", List.of(SchemaWords.TOTAL_COUNT, SchemaWords.RESULTS))
                .with(
                    "properties",
                    JsonObject.of(
                            SchemaWords.TOTAL_COUNT,
                            type("integer")
                                .with("description", "How many rows match, on all pages."))
                        .with(SchemaWords.RESULTS, type("array").with("items", row(resource)))));
  }

  /**
   * The body of a PATCH: an update's input, whose key is in the URL and whose version may be a
   * header.
   */
  JsonObject patch(String inputType, Set<String> optional) {
    SdlType input = requireNonNull(sdl.type(inputType));
    return reference(inputType + ".Patch", schema -> fillInput(schema, input, optional));
  }

  JsonObject problem() {
    JsonObject violation =
        type("object")
            .with("required", List.of("detail"))
            .with(
                "properties",
                JsonObject.of("detail", type("string"))
                    .with(
                        "field",
                        type("string")
                            .with(
                                "description", "The parameter, or the property's path with dots."))
                    .with(
                        "pointer",
                        type("string").with("description", "The property as a JSON pointer."))
                    .with("code", type("string")));
    return reference(
        "Rest.Problem",
        problem ->
            problem
                .with("type", "object")
                .with("description", "Problem details, by RFC 9457.")
                .with("required", List.of("title", "status", "detail", "code"))
                .with(
                    "properties",
                    JsonObject.of("type", type("string"))
                        .with("title", type("string"))
                        .with("status", type("integer"))
                        .with("detail", type("string"))
                        .with(
                            "code",
                            type("string")
                                .with("description", "The code that GraphQL gives the same error."))
                        .with("errors", type("array").with("items", violation))));
  }

  /** The schema of the values of a GraphQL scalar, enum or input type, as in {@code [Int!]}. */
  JsonObject of(String graphQL) {
    return wrapped(graphQL, this::named);
  }

  private JsonObject wrapped(String graphQL, Function<String, JsonObject> bottom) {
    if (!graphQL.endsWith("!")) {
      return orNull(wrapped(graphQL + "!", bottom));
    }
    return graphQL.startsWith("[")
        ? type("array").with("items", wrapped(graphQL.substring(1, graphQL.length() - 2), bottom))
        : bottom.apply(graphQL.substring(0, graphQL.length() - 1));
  }

  private JsonObject named(String name) {
    SdlType declared = sdl.type(name);
    if (declared == null || declared.keyword.equals("scalar")) {
      return scalar(name)
          .with("description", declared == null ? null : declared.docs.description());
    }
    return reference(
        name,
        schema -> {
          if (declared.keyword.equals("enum")) {
            schema
                .with("type", "string")
                .with("description", declared.docs.description())
                .with("enum", List.copyOf(declared.members.keySet()));
          } else {
            fillInput(schema, declared, Set.of());
          }
        });
  }

  private JsonObject object(String typeName, List<Resource.Property> row, boolean polymorphic) {
    SdlType declared = requireNonNull(sdl.type(typeName));
    return reference(
        typeName,
        schema -> {
          JsonObject properties =
              new JsonObject()
                  .with(
                      "__typename",
                      polymorphic
                          ? type("string").with("description", "The row's own type.")
                          : null);
          List<String> required = new ArrayList<>(polymorphic ? List.of("__typename") : List.of());
          for (Resource.Property property : row) {
            SdlType.Member member = requireNonNull(declared.members.get(property.field().name()));
            JsonObject value =
                wrapped(
                    member.type(),
                    name ->
                        property.id() != null
                            ? scalar("ID")
                            : property.nested().isEmpty()
                                ? named(name)
                                : object(name, property.nested(), false));
            properties.with(property.name(), described(value, member.docs()));
            // A field that can be denied is nullable, and is left out when it is.
            if (member.type().endsWith("!")) {
              required.add(property.name());
            }
          }
          fill(schema, declared, required, properties);
        });
  }

  private void fillInput(JsonObject schema, SdlType input, Set<String> optional) {
    JsonObject properties = new JsonObject();
    List<String> required = new ArrayList<>();
    for (SdlType.Member member : input.members.values()) {
      properties.with(
          member.name(), constraints.addTo(described(of(member.type()), member.docs()), member));
      if (member.type().endsWith("!")
          && member.defaultValue().isEmpty()
          && !optional.contains(member.name())) {
        required.add(member.name());
      }
    }
    fill(schema, input, required, properties).with("additionalProperties", false);
  }

  private static JsonObject fill(
      JsonObject schema, SdlType declared, List<String> required, JsonObject properties) {
    return schema
        .with("type", "object")
        .with("description", declared.docs.description())
        .with("required", required.isEmpty() ? null : required)
        .with("properties", properties);
  }

  /** Named before it is filled, because an input can contain itself. */
  private JsonObject reference(String name, Consumer<JsonObject> fill) {
    if (!named.containsKey(name)) {
      JsonObject schema = new JsonObject();
      named.put(name, schema);
      fill.accept(schema);
    }
    return JsonObject.of("$ref", "#/components/schemas/" + name);
  }

  private JsonObject scalar(String name) {
    return switch (name) {
      case "ID", "String", "Time", "LocalDateTime" -> type("string");
      case "Int" -> type("integer").with("format", "int32");
      case "Long" -> type(longAsText ? "string" : "integer").with("format", "int64");
      case "Float" -> type("number").with("format", "double");
      case "Boolean" -> type("boolean");
      case "Decimal", "BigInt" -> type("string").with("format", "decimal");
      case "UUID" -> type("string").with("format", "uuid");
      case "Date" -> type("string").with("format", "date");
      case "DateTime" -> type("string").with("format", "date-time");
      case "Duration" -> type("string").with("format", "duration");
      case "Base64" -> type("string").with("contentEncoding", "base64");
      default -> new JsonObject();
    };
  }

  private static JsonObject orNull(JsonObject schema) {
    if (schema.get("$ref") != null) {
      return JsonObject.of("anyOf", List.of(schema, type("null")));
    }
    return schema.get("type") instanceof String type
        ? schema.with("type", List.of(type, "null"))
        : schema;
  }

  static JsonObject described(JsonObject element, Docs docs) {
    return element
        .with("description", docs.description())
        .with("deprecated", docs.deprecation().isEmpty() ? null : Boolean.TRUE);
  }

  static JsonObject type(String name) {
    return JsonObject.of("type", name);
  }
}
