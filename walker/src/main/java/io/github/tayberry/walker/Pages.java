package io.github.tayberry.walker;

import static java.util.Objects.requireNonNull;

import graphql.schema.GraphQLFieldDefinition;
import graphql.schema.GraphQLFieldsContainer;
import graphql.schema.GraphQLType;
import graphql.schema.GraphQLTypeUtil;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a list in any of its three forms. */
final class Pages {
  /** Small, so that a few rows already take several cursors. */
  private static final int CONNECTION_PAGE = 2;

  private Pages() {}

  static GraphQLType rowType(GraphQLFieldDefinition field) {
    GraphQLType type = GraphQLTypeUtil.unwrapAll(field.getType());
    for (String step : stepsToRows(field)) {
      type =
          GraphQLTypeUtil.unwrapAll(
              ((GraphQLFieldsContainer) type).getFieldDefinition(step).getType());
    }
    return type;
  }

  static boolean isPaged(GraphQLFieldDefinition field) {
    return field.getArgument("pagination") != null || field.getArgument("after") != null;
  }

  /** A selection of rows, as a selection of the field that lists them. */
  static String select(GraphQLFieldDefinition field, String ofRows) {
    return switch (stepsToRows(field).size()) {
      case 0 -> ofRows;
      case 1 -> "{ results " + ofRows + " }";
      default -> "{ pageInfo { endCursor } edges { node " + ofRows + " } }";
    };
  }

  /** The rows in a field's value. A single one is a list of one, and null is none. */
  static List<@Nullable Object> rows(GraphQLFieldDefinition field, @Nullable Object value) {
    List<String> steps = stepsToRows(field);
    Object listed = steps.isEmpty() ? value : Client.at(value, steps.get(0));
    List<@Nullable Object> rows = new ArrayList<>();
    (listed instanceof List<?> many ? many.stream() : Stream.ofNullable(listed))
        .forEach(row -> rows.add(steps.size() == 2 ? Client.at(row, "node") : row));
    return rows;
  }

  /** Every page of a root list. A list that the schema offers may not be refused. */
  static Optional<List<@Nullable Object>> all(
      Client client,
      GraphQLFieldDefinition root,
      Map<String, ?> arguments,
      String selection,
      int expected) {
    List<@Nullable Object> rows = new ArrayList<>();
    Map<String, Object> paged = new HashMap<>(arguments);
    boolean byCursor = root.getArgument("after") != null;
    if (byCursor) {
      paged.put("first", Math.max(CONNECTION_PAGE, Math.min(expected / 3, 50)));
    }
    while (true) {
      Client.Answer answer = client.run("query", List.of(root), paged, select(root, selection));
      if (!answer.refusal().isEmpty()) {
        client.outcome().failures().add(root.getName() + " " + paged + ": " + answer.refusal());
        return Optional.empty();
      }
      List<@Nullable Object> page = rows(root, answer.value());
      rows.addAll(page);
      // A walk that repeats rows ends too. A short first page needs no second look.
      if (page.isEmpty()
          || rows.size() > expected
          || (!byCursor && rows.size() == expected && expected < 20)) {
        return Optional.of(rows);
      }
      if (byCursor) {
        paged.put("after", requireNonNull(Client.at(answer.value(), "pageInfo", "endCursor")));
      } else {
        paged.put("pagination", Map.of("offset", rows.size()));
      }
    }
  }

  private static List<String> stepsToRows(GraphQLFieldDefinition field) {
    if (!isPaged(field) || GraphQLTypeUtil.isList(GraphQLTypeUtil.unwrapNonNull(field.getType()))) {
      return List.of();
    }
    return field.getArgument("after") == null ? List.of("results") : List.of("edges", "node");
  }
}
