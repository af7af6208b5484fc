package io.github.tayberry.benchmark.growth;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.tayberry.Api;
import io.github.tayberry.GraphQLRequest;
import io.github.tayberry.GraphQLResponse;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Prints what each kind of request costs on ten times the rows, and fails if that is too much. */
public final class GrowthBenchmark {
  private static final double MOST_RATIO = 1.5;
  private static final int FEWER = 100_000;
  private static final int MORE = 10 * FEWER;
  private static final long LONGEST_TIMING = Duration.ofSeconds(1).toNanos();
  private static final int LEAST_ROUNDS = 15;

  private GrowthBenchmark() {}

  /** Takes the most rounds to time, and then the JDBC URL of each server. */
  public static void main(String[] arguments) throws SQLException {
    Logger.getLogger("").setLevel(Level.WARNING);
    int rounds = Integer.parseInt(arguments[0]);
    Map<Kind, StringBuilder> rows = new EnumMap<>(Kind.class);
    StringBuilder head = new StringBuilder("| Request |");
    List<String> tooSlow = new ArrayList<>();
    for (String url : List.of(arguments).subList(1, arguments.length)) {
      String server = Server.of(url).label;
      head.append(' ').append(server).append(", microseconds | Ratio |");
      try (ShopDatabase small = new ShopDatabase(url, FEWER);
          ShopDatabase large = new ShopDatabase(url, MORE)) {
        Api fewer = small.fill();
        Api more = large.fill();
        for (Kind kind : Kind.values()) {
          checkAnswers(kind, fewer, more);
          medians(kind, fewer, more, rounds); // Warms the JVM and the buffers.
        }
        for (Kind kind : Kind.values()) {
          double[] micros = medians(kind, fewer, more, rounds);
          double ratio = micros[1] / micros[0];
          rows.computeIfAbsent(kind, first -> new StringBuilder("| " + kind.label + " |"))
              .append(String.format(Locale.ROOT, " %,.0f | %.2f |", micros[0], ratio));
          if (ratio > MOST_RATIO && !kind.grows()) {
            tooSlow.add(kind.label + " on " + server);
          }
        }
      }
    }
    System.out.println(head + "\n|---|" + "--:|--:|".repeat(arguments.length - 1));
    rows.values().forEach(System.out::println);
    if (!tooSlow.isEmpty()) {
      throw new IllegalStateException("Ten times the rows cost over 1.5 times as much: " + tooSlow);
    }
  }

  private static void checkAnswers(Kind kind, Api fewer, Api more) {
    long objects = idsIn(fewer.execute(kind.request(FEWER)));
    if (objects == 0 || objects != idsIn(more.execute(kind.request(MORE)))) {
      throw new IllegalStateException("The two sizes do not give as many rows for " + kind);
    }
  }

  private static long idsIn(GraphQLResponse response) {
    String json = new String(response.toJson(), UTF_8);
    if (response.hasErrors()) {
      throw new IllegalStateException(json);
    }
    return Pattern.compile("\"id\":").matcher(json).results().count();
  }

  /** The median microseconds on each size. The two take turns, so that both meet the same noise. */
  private static double[] medians(Kind kind, Api fewer, Api more, int rounds) {
    List<Long> onFewer = new ArrayList<>();
    List<Long> onMore = new ArrayList<>();
    long end = System.nanoTime() + LONGEST_TIMING;
    for (int round = 0;
        round < LEAST_ROUNDS || (round < rounds && System.nanoTime() - end < 0);
        round++) {
      onFewer.add(time(fewer, kind.request(FEWER)));
      onMore.add(time(more, kind.request(MORE)));
    }
    return Stream.of(onFewer, onMore)
        .mapToDouble(nanos -> nanos.stream().sorted().toList().get(nanos.size() / 2) / 1000.0)
        .toArray();
  }

  private static long time(Api api, GraphQLRequest request) {
    long start = System.nanoTime();
    api.execute(request).toJson();
    return System.nanoTime() - start;
  }
}
