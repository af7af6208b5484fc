package io.github.tayberry.benchmark.throughput;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** A request that several servers can answer, each in its own words. */
enum Workload {
  /** One track with its album, artist and genre. */
  POINT,
  /** A hundred such tracks. */
  PAGE,
  /** Fifty artists with their albums and tracks. */
  TREE,
  /** Twenty tracks of some genres that have a text in their names. Both change on each request. */
  SEARCH,
  /** A signed-in customer's invoices with their lines, which row rules find. */
  CUSTOMER,
  /** For each genre, the first five of its long tracks and how many there are. */
  NESTED,
  /** A new playlist, and its id. */
  CREATE,
  /** Another name for a playlist, and its id. */
  UPDATE,
  /** A new playlist, and its name as it was stored. */
  CREATE_AND_READ,
  /** Another name for a playlist, as it was stored. */
  UPDATE_AND_READ,
  /** {@link #PAGE} with ten times the rows. */
  LONG_PAGE,
  /** {@link #POINT} between a begin and a commit. */
  POINT_IN_TRANSACTION;

  private static final int VARIANTS = 16;
  private static final List<String> TEXTS = List.of("love", "The", "in", "YOU", "a", "er", "Of");

  boolean creates() {
    return this == CREATE || this == CREATE_AND_READ;
  }

  /** The demo user who sends it, or an empty text for nobody. */
  String caller() {
    if (creates() || this == UPDATE || this == UPDATE_AND_READ) {
      return "employee-1";
    }
    return this == CUSTOMER ? "customer-5" : "";
  }

  /**
   * The variables, as JSON, that one connection sends in turn. No two connections update one row.
   */
  List<String> variables(int connection) {
    return switch (this) {
      case SEARCH -> IntStream.range(0, VARIANTS).mapToObj(Workload::search).toList();
      case UPDATE, UPDATE_AND_READ ->
          IntStream.range(0, VARIANTS)
              .mapToObj(
                  turn ->
                      "{\"id\":%d,\"name\":\"Name %d\"}"
                          .formatted(1 + connection * VARIANTS + turn / 2, turn % 2))
              .toList();
      default -> List.of("");
    };
  }

  private static String search(int turn) {
    List<Integer> genres =
        IntStream.range(0, 2 + turn % 5).mapToObj(place -> 1 + (turn + 3 * place) % 25).toList();
    return "{\"genres\":%s,\"text\":\"%s\"}".formatted(genres, TEXTS.get(turn % TEXTS.size()));
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
