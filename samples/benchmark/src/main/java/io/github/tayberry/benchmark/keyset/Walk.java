package io.github.tayberry.benchmark.keyset;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.tayberry.Api;
import io.github.tayberry.GraphQLRequest;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * One way through the items.
 *
 * @param order the GraphQL order
 * @param sql the same order in SQL
 * @param nested whether the items are reached through their bin
 */
record Walk(String order, String sql, boolean nested, boolean forward) {
  static final int PAGE = 20;

  private static final Pattern ID = Pattern.compile("\"id\":\"([0-9]+)\"");
  private static final Pattern CURSOR = Pattern.compile("\"cursor\":\"([^\"]+)\"");

  /** The request for the page that follows {@code passed} rows, after a check of its answer. */
  GraphQLRequest page(Api api, WarehouseDatabase database, int passed) throws SQLException {
    String field =
        "itemsConnection(order: %s, %s: %d, %s: $cursor) { edges { node { id name score } } pageInfo { hasNextPage hasPreviousPage startCursor endCursor } }"
            .formatted(order, forward ? "first" : "last", PAGE, forward ? "after" : "before");
    GraphQLRequest request =
        GraphQLRequest.of(
            "query($cursor: String) { " + (nested ? "bin(id: 1) { " + field + " }" : field) + " }");
    int start = forward ? passed : WarehouseDatabase.ROWS - passed - PAGE;
    if (passed > 0) {
      String id = database.ids(sql, forward ? start - 1 : start + PAGE, 1).get(0);
      String cursorQuery =
          "{ itemsConnection(order: %s, filters: {id: {exact: %s}}) { edges { cursor } } }"
              .formatted(order, id);
      request =
          request.withVariables(
              Map.of("cursor", find(CURSOR, api, GraphQLRequest.of(cursorQuery)).get(0)));
    }
    if (!find(ID, api, request).equals(database.ids(sql, start, PAGE))) {
      throw new IllegalStateException(this + " gave the wrong page after " + passed + " rows.");
    }
    return request;
  }

  private static List<String> find(Pattern pattern, Api api, GraphQLRequest request) {
    String json = new String(api.execute(request).toJson(), UTF_8);
    List<String> found = pattern.matcher(json).results().map(match -> match.group(1)).toList();
    if (found.isEmpty()) {
      throw new IllegalStateException(request.query() + " was answered with " + json);
    }
    return found;
  }
}
