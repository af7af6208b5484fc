package io.github.tayberry.rest;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The properties of a row: how they are selected in GraphQL, and how the answer is shown. */
final class RowShape {
  private final Map<String, Property> properties;
  private final String selection;

  RowShape(Map<String, Property> properties) {
    this.properties = properties;
    StringJoiner fields = new StringJoiner(" ", "{ ", " }");
    properties.forEach(
        (name, property) ->
            fields.add(
                property.relation() != null
                    ? name + ": " + property.relation() + " { " + property.id() + " }"
                    : property.nested() == null ? name : name + " " + property.nested().selection));
    this.selection = fields.toString();
  }

  String selection() {
    return selection;
  }

  /**
   * The path in a filter or an order for a name that a row shows: {@code album.id} for {@code
   * albumId}.
   */
  String pathOf(String name) {
    String[] steps = name.split("\\.", 2);
    Property property = properties.get(steps[0]);
    if (property == null || property.relation() == null) {
      return name;
    }
    return property.relation() + "." + property.id() + (steps.length == 1 ? "" : "." + steps[1]);
  }

  /** A row or a list of rows from GraphQL, with each to-one as its id. */
  @Nullable Object show(@Nullable Object value) {
    if (value instanceof List<?> rows) {
      List<@Nullable Object> shown = new ArrayList<>();
      rows.forEach(row -> shown.add(show(row)));
      return shown;
    }
    if (!(value instanceof Map<?, ?> row)) {
      return null;
    }
    Map<Object, @Nullable Object> shown = new LinkedHashMap<>();
    row.forEach(
        (name, field) -> {
          Property property = requireNonNull(properties.get(name));
          if (property.nested() != null) {
            shown.put(name, property.nested().show(field));
          } else {
            shown.put(
                name,
                property.id() != null && field instanceof Map<?, ?> target
                    ? target.get(property.id())
                    : field);
          }
        });
    return shown;
  }

  /** A scalar, a to-one with its target's id field, or embeddables. */
  record Property(@Nullable String relation, @Nullable String id, @Nullable RowShape nested) {}
}
