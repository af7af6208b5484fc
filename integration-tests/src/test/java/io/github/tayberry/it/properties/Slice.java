package io.github.tayberry.it.properties;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;

/** What a connection's page holds, and what it says of the rows around it. */
record Slice(List<String> ids, boolean hasPrevious, boolean hasNext) {
  static final String SELECTION =
      "edges { cursor node { id } } pageInfo { hasPreviousPage hasNextPage startCursor endCursor }";

  /** The first or last {@code size} of the rows from position {@code from} up to {@code to}. */
  static Slice expected(List<String> all, int from, int to, boolean forward, int size) {
    int start = forward ? from : Math.max(from, to - size);
    int end = forward ? Math.min(to, from + size) : to;
    return new Slice(all.subList(start, end), start > 0, end < all.size());
  }

  static Slice of(JsonNode connection) {
    JsonNode info = connection.get("pageInfo");
    List<String> cursors = connection.findValuesAsText("cursor");
    assertThat(info.get("startCursor").textValue())
        .isEqualTo(cursors.isEmpty() ? null : cursors.get(0));
    assertThat(info.get("endCursor").textValue())
        .isEqualTo(cursors.isEmpty() ? null : cursors.get(cursors.size() - 1));
    return new Slice(
        connection.findValuesAsText("id"),
        info.get("hasPreviousPage").asBoolean(),
        info.get("hasNextPage").asBoolean());
  }
}
