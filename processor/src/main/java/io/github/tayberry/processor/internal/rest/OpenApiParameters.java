package io.github.tayberry.processor.internal.rest;

import io.github.tayberry.internal.words.SchemaWords;
import io.github.tayberry.processor.internal.model.Docs;
import io.github.tayberry.processor.internal.model.Paging;
import io.github.tayberry.processor.internal.sdl.Sdl;
import io.github.tayberry.processor.internal.sdl.SdlType;
import io.github.tayberry.processor.internal.text.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The query parameters of a list: each lookup on its own fields, and equality one relation away.
 */
final class OpenApiParameters {
  private static final Set<String> CONNECTIVES =
      Set.of(
          SchemaWords.AND,
          SchemaWords.OR,
          SchemaWords.NOT,
          SchemaWords.ALL,
          SchemaWords.ANY,
          SchemaWords.DISTINCT);

  private final Sdl sdl;
  private final OpenApiSchemas schemas;
  private final SortedMap<String, JsonObject> named = new TreeMap<>();

  OpenApiParameters(Sdl sdl, OpenApiSchemas schemas) {
    this.sdl = sdl;
    this.schemas = schemas;
  }

  JsonObject components() {
    JsonObject all = new JsonObject();
    named.forEach(all::with);
    return all;
  }

  List<JsonObject> of(SdlType.Member list, Paging paging) {
    List<JsonObject> parameters = new ArrayList<>();
    parameters.add(
        query(
            SchemaWords.LIMIT,
            OpenApiSchemas.type("integer")
                .with("minimum", 0)
                .with("maximum", paging.maxLimit())
                .with("default", paging.defaultLimit())));
    parameters.add(
        query(
            SchemaWords.OFFSET,
            OpenApiSchemas.type("integer").with("minimum", 0).with("default", 0)));
    inputOf(list, SchemaWords.ORDER)
        .ifPresent(
            order ->
                parameters.add(
                    query(SchemaWords.ORDER, OpenApiSchemas.type("string"))
                        .with(
                            "description",
                            "Fields to sort by, parted by commas, each descending with a - before it. A dot reaches into a relation. One of: "
                                + String.join(", ", order.members.keySet())
                                + ".")));
    inputOf(list, SchemaWords.FILTERS)
        .ifPresent(filter -> addFilters(filter, filter.name, "", parameters));
    return parameters;
  }

  private void addFilters(SdlType filter, String root, String prefix, List<JsonObject> parameters) {
    for (SdlType.Member member : filter.members.values()) {
      SdlType input = inputOf(member);
      String name = prefix + member.name();
      if (CONNECTIVES.contains(member.name())
          || Set.of(SchemaWords.LIMIT, SchemaWords.OFFSET, SchemaWords.ORDER).contains(name)) {
        continue;
      }
      if (input == null) {
        add(root, name, member, member.docs(), parameters);
      } else if (input.members.containsKey(SchemaWords.NOT)) {
        if (prefix.isEmpty()) {
          addFilters(input, root, name + ".", parameters);
        }
      } else {
        addLookups(input, root, name, member.docs(), prefix.isEmpty(), parameters);
      }
    }
  }

  private void addLookups(
      SdlType lookups,
      String root,
      String name,
      Docs docs,
      boolean all,
      List<JsonObject> parameters) {
    for (SdlType.Member lookup : lookups.members.values()) {
      SdlType inner = inputOf(lookup);
      if (lookup.name().equals(SchemaWords.EXACT) && inner == null) {
        add(root, name, lookup, docs, parameters);
      } else if (all && inner == null) {
        add(root, name + "." + lookup.name(), lookup, lookup.docs(), parameters);
      } else if (all && inner != null) {
        addLookups(inner, root, name + "." + lookup.name(), lookup.docs(), false, parameters);
      }
    }
  }

  private void add(
      String root, String name, SdlType.Member value, Docs docs, List<JsonObject> parameters) {
    String key = root + "." + name;
    named.computeIfAbsent(
        key,
        absent ->
            OpenApiSchemas.described(
                query(name, schemas.of(value.type().replaceFirst("!?$", "!"))), docs));
    parameters.add(JsonObject.of("$ref", "#/components/parameters/" + key));
  }

  private Optional<SdlType> inputOf(SdlType.Member field, String argument) {
    return field.arguments().stream()
        .filter(each -> each.name().equals(argument))
        .findFirst()
        .map(this::inputOf);
  }

  private @Nullable SdlType inputOf(SdlType.Member member) {
    SdlType type = sdl.type(member.typeName());
    return type != null && type.keyword.equals("input") ? type : null;
  }

  private static JsonObject query(String name, JsonObject schema) {
    return JsonObject.of("name", name).with("in", "query").with("schema", schema);
  }
}
