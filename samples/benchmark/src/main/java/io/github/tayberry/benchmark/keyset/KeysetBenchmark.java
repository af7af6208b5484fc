package io.github.tayberry.benchmark.keyset;

import io.github.tayberry.Api;
import io.github.tayberry.GraphQLRequest;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.logging.Level;
import java.util.logging.Logger;

/**
 * Prints a table of page times, and fails if a later page takes over twice as long as the first.
 */
public final class KeysetBenchmark {
  private static final double MOST_RATIO = 2;

  // The middle is inside a run of ties, and the far page is the last but one.
  private static final int[] ROWS_PASSED = {0, 555_555, WarehouseDatabase.ROWS - 2 * Walk.PAGE};

  private KeysetBenchmark() {}

  /** Takes the server's host and port, its user, and the number of timed rounds. */
  public static void main(String[] arguments) throws SQLException {
    Logger.getLogger("").setLevel(Level.WARNING);
    int rounds = Integer.parseInt(arguments[2]);
    List<Walk> tooSlow = new ArrayList<>();
    try (WarehouseDatabase database = new WarehouseDatabase(arguments[0], arguments[1])) {
      database.fill();
      Api api = WarehouseApi.builder(database.factory()).build();
      List<Walk> walks = walks();
      List<List<GraphQLRequest>> pages = new ArrayList<>();
      for (Walk walk : walks) {
        List<GraphQLRequest> ofWalk = new ArrayList<>();
        for (int passed : ROWS_PASSED) {
          ofWalk.add(walk.page(api, database, passed));
        }
        pages.add(ofWalk);
        medians(api, ofWalk, rounds); // Warms the JVM and the buffers.
      }
      System.out.println(
          "| Order | List | Direction | First, microseconds | Middle / first | Far / first |");
      System.out.println("|---|---|---|--:|--:|--:|");
      for (int index = 0; index < walks.size(); index++) {
        Walk walk = walks.get(index);
        double[] micros = medians(api, pages.get(index), rounds);
        System.out.printf(
            Locale.ROOT,
            "| `%s` | %s | %s | %.0f | %.2f | %.2f |%n",
            walk.order(),
            walk.nested() ? "nested" : "root",
            walk.forward() ? "forward" : "backward",
            micros[0],
            micros[1] / micros[0],
            micros[2] / micros[0]);
        if (Math.max(micros[1], micros[2]) > MOST_RATIO * micros[0]) {
          tooSlow.add(walk);
        }
      }
    }
    if (!tooSlow.isEmpty()) {
      throw new IllegalStateException(
          "A later page took over twice as long as the first: " + tooSlow);
    }
  }

  private static List<Walk> walks() {
    List<Walk> walks = new ArrayList<>();
    add(walks, "{id: ASC}", "id", false);
    add(walks, "{id: DESC}", "id desc", false);
    add(walks, "{score: ASC}", "score, id", false);
    add(walks, "{score: DESC}", "score desc, id", false);
    add(walks, "{due: ASC}", "due, id", false);
    add(walks, "{due: DESC}", "due desc, id", false);
    add(walks, "{status: ASC}", "status, id", false);
    add(walks, "{status: DESC}", "status desc, id", false);
    add(walks, "{status: DESC, id: DESC}", "status desc, id desc", false);
    add(walks, "{status: ASC, score: DESC}", "status, score desc, id", false);
    add(walks, "{id: ASC}", "id", true);
    add(walks, "{score: ASC}", "score, id", true);
    add(walks, "{status: DESC}", "status desc, id", true);
    return walks;
  }

  private static void add(List<Walk> walks, String order, String sql, boolean nested) {
    walks.add(new Walk(order, sql, nested, true));
    walks.add(new Walk(order, sql, nested, false));
  }

  /** Each request's median microseconds. They take turns, so that all meet the same noise. */
  private static double[] medians(Api api, List<GraphQLRequest> requests, int rounds) {
    long[][] nanos = new long[requests.size()][rounds];
    for (int round = 0; round < rounds; round++) {
      for (int turn = 0; turn < requests.size(); turn++) {
        int index = (round + turn) % requests.size();
        long start = System.nanoTime();
        api.execute(requests.get(index)).toJson();
        nanos[index][round] = System.nanoTime() - start;
      }
    }
    return Arrays.stream(nanos)
        .mapToDouble(times -> Arrays.stream(times).sorted().toArray()[rounds / 2] / 1000.0)
        .toArray();
  }
}
