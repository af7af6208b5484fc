package io.github.tayberry.benchmark.throughput;

import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The command line.
 *
 * @param project the folder with the root pom
 * @param turn how long one server is measured on one workload in one round
 * @param warmUp the longest that one server is warmed up
 * @param jdbcUrl any database on the PostgreSQL server, beside which the benchmark makes its own
 * @param documents how many different ones Tayberry gets after the rounds
 * @param profile whether to record Tayberry's measured rounds with Flight Recorder
 */
record Options(
    Path project,
    Set<Peer> peers,
    Set<Workload> workloads,
    int rounds,
    Duration turn,
    Duration warmUp,
    String jdbcUrl,
    int documents,
    boolean profile) {
  private static final Map<String, String> DEFAULTS =
      Map.of(
          "--peers",
          "all",
          "--workloads",
          "all",
          "--rounds",
          "5",
          "--seconds",
          "1.5",
          "--warm-up",
          "120",
          "--documents",
          "100000",
          "--jdbc-url",
          "jdbc:postgresql://127.0.0.1:5432/postgres?user=postgres",
          "--profile",
          "false");

  /** Reads the project's folder, and then flags that each have a value. */
  static Options parse(String... args) {
    Map<String, String> given = new HashMap<>();
    for (int at = 1; at < args.length; at += 2) {
      if (!DEFAULTS.containsKey(args[at]) || at + 1 == args.length) {
        throw new BenchmarkException(
            "Cannot read "
                + args[at]
                + ". Each of these flags takes a value: "
                + DEFAULTS.keySet().stream().sorted().toList());
      }
      given.put(args[at], args[at + 1]);
    }
    Set<Peer> peers = chosen(Peer.class, value(given, "--peers"));
    peers.add(Peer.TAYBERRY);
    return new Options(
        Path.of(args[0]).toAbsolutePath().normalize(),
        peers,
        chosen(Workload.class, value(given, "--workloads")),
        (int) Math.ceil(positive(given, "--rounds")),
        Duration.ofMillis((long) Math.ceil(1000 * positive(given, "--seconds"))),
        Duration.ofMillis((long) Math.ceil(1000 * positive(given, "--warm-up"))),
        value(given, "--jdbc-url"),
        (int) positive(given, "--documents"),
        Boolean.parseBoolean(value(given, "--profile")));
  }

  /** Where the servers' logs and the profile go. */
  Path output() {
    return project.resolve("samples/benchmark/target/throughput");
  }

  /** The chosen workloads that a peer can do. */
  List<Workload> workloadsOf(Peer peer) {
    return workloads.stream().filter(workload -> peer.query(workload).isPresent()).toList();
  }

  private static String value(Map<String, String> given, String flag) {
    return given.getOrDefault(flag, DEFAULTS.getOrDefault(flag, ""));
  }

  private static double positive(Map<String, String> given, String flag) {
    String text = value(given, flag);
    if (!text.matches("\\d{1,6}(\\.\\d+)?") || Double.parseDouble(text) == 0) {
      throw new BenchmarkException(flag + " takes a positive number, not \"" + text + "\".");
    }
    return Double.parseDouble(text);
  }

  private static <E extends Enum<E>> Set<E> chosen(Class<E> type, String names) {
    Set<E> all = EnumSet.allOf(type);
    if (names.equals("all")) {
      return all;
    }
    Set<E> chosen = EnumSet.noneOf(type);
    Stream.of(names.split(",", -1))
        .map(
            name ->
                all.stream()
                    .filter(known -> known.toString().equals(name))
                    .findFirst()
                    .orElseThrow(
                        () -> new BenchmarkException('"' + name + "\" is not one of " + all + ".")))
        .forEach(chosen::add);
    return chosen;
  }
}
