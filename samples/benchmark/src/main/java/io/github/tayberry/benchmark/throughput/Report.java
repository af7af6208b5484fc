package io.github.tayberry.benchmark.throughput;

import static java.util.stream.Collectors.joining;

import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Gathers the measurements, and prints them as Markdown. */
final class Report {
  private static final List<Workload> READS = List.of(Workload.POINT, Workload.PAGE, Workload.TREE);

  private final Options options;
  private final List<Turn> turns = new ArrayList<>();
  private final Map<Peer, Duration> startUps = new EnumMap<>(Peer.class);
  private final Map<Peer, Duration> warmUps = new EnumMap<>(Peer.class);

  Report(Options options) {
    this.options = options;
  }

  void started(Peer peer, Duration time) {
    startUps.put(peer, time);
  }

  void warmed(Peer peer, Duration time) {
    warmUps.put(peer, time);
  }

  void add(Turn turn) {
    turns.add(turn);
  }

  void print() {
    table("Requests a second: median (least to most)", this::throughput);
    table("Tayberry's throughput over each one's: median of the rounds' ratios", this::ratio);
    for (Peer peer : options.peers()) {
      double logs = READS.stream().mapToDouble(read -> Math.log(ratioTo(peer, read))).sum();
      if (peer != Peer.TAYBERRY && !Double.isNaN(logs)) {
        System.out.println(
            "Geometric mean of point, page and tree over "
                + (peer + ": " + format("%.2f", Math.exp(logs / READS.size()))));
      }
    }
    table("p99, ms", (peer, load) -> format("%.1f", median(peer, load, Turn::p99Millis)));
    table(
        "Allocated for a request, KB",
        (peer, load) -> format("%.0f", median(peer, load, Turn::kilobytesEach)));
    table(
        "Server CPU for a request, microseconds",
        (peer, load) -> format("%.0f", median(peer, load, Turn::cpuMicrosEach)));
    table(
        "Time with the JIT compiler at work, %",
        (peer, load) -> format("%.0f", 100 * median(peer, load, Turn::compilingShare)));
    System.out.println();
    startUps.forEach(
        (peer, time) ->
            System.out.printf(
                Locale.ROOT,
                "%s: first answer after %.1f s, warmed up for %d s%n",
                peer,
                time.toMillis() / 1000.0,
                warmUps.getOrDefault(peer, Duration.ZERO).toSeconds()));
    List<Turn> page = of(Peer.TAYBERRY, Workload.PAGE);
    List<Turn> longPage = of(Peer.TAYBERRY, Workload.LONG_PAGE);
    for (Workload read : List.of(Workload.POINT, Workload.PAGE)) {
      figure(
          "The starter over Spring on " + read,
          ratio(of(Peer.STARTER, read), of(Peer.SPRING, read), Turn::perSecond));
    }
    figure("Ten times the rows, time", ratio(page, longPage, Turn::perSecond));
    figure("Ten times the rows, allocation", ratio(longPage, page, Turn::kilobytesEach));
    figure(
        "The floor's point throughput with begin and commit",
        ratio(
            of(Peer.FLOOR, Workload.POINT_IN_TRANSACTION),
            of(Peer.FLOOR, Workload.POINT),
            Turn::perSecond));
  }

  private void table(String title, Cell cell) {
    System.out.printf("%n%s%n%n", title);
    System.out.println(
        options.peers().stream().map(Peer::toString).collect(joining(" | ", "| | ", " |")));
    System.out.println("|---".repeat(options.peers().size() + 1) + "|");
    for (Workload workload : options.workloads()) {
      System.out.println(
          options.peers().stream()
              .map(peer -> of(peer, workload).isEmpty() ? "" : cell.text(peer, workload))
              .collect(joining(" | ", "| " + workload + " | ", " |")));
    }
    System.out.println();
  }

  private String throughput(Peer peer, Workload workload) {
    double[] rates = of(peer, workload).stream().mapToDouble(Turn::perSecond).sorted().toArray();
    return String.format(
        Locale.ROOT, "%.0f (%.0f to %.0f)", median(rates), rates[0], rates[rates.length - 1]);
  }

  private String ratio(Peer peer, Workload workload) {
    return peer == Peer.TAYBERRY ? "" : format("%.2f", ratioTo(peer, workload));
  }

  /** Rounds are paired, so that a slow minute of the machine falls on both sides. */
  private static double ratio(List<Turn> over, List<Turn> under, ToDoubleFunction<Turn> figure) {
    return median(
        IntStream.range(0, Math.min(over.size(), under.size()))
            .mapToDouble(
                round ->
                    figure.applyAsDouble(over.get(round)) / figure.applyAsDouble(under.get(round)))
            .sorted()
            .toArray());
  }

  private double ratioTo(Peer peer, Workload workload) {
    return ratio(of(Peer.TAYBERRY, workload), of(peer, workload), Turn::perSecond);
  }

  private List<Turn> of(Peer peer, Workload workload) {
    return turns.stream()
        .filter(turn -> turn.peer() == peer && turn.workload() == workload)
        .toList();
  }

  private double median(Peer peer, Workload workload, ToDoubleFunction<Turn> figure) {
    return median(of(peer, workload).stream().mapToDouble(figure).sorted().toArray());
  }

  private static double median(double[] sorted) {
    int count = sorted.length;
    return count == 0 ? Double.NaN : (sorted[(count - 1) / 2] + sorted[count / 2]) / 2;
  }

  private static void figure(String label, double ratio) {
    if (!Double.isNaN(ratio)) {
      System.out.println(label + ": " + format("%.2f times", ratio));
    }
  }

  private static String format(String pattern, double value) {
    return Double.isNaN(value) ? "" : String.format(Locale.ROOT, pattern, value);
  }

  @FunctionalInterface
  private interface Cell {
    String text(Peer peer, Workload workload);
  }
}
