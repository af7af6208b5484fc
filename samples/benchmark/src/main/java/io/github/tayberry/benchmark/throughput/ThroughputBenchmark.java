package io.github.tayberry.benchmark.throughput;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;

/**
 * Starts every server, checks that their answers agree, warms them up, and lets them take turns.
 */
public final class ThroughputBenchmark {
  private static final int CONNECTIONS = 8;
  // Fewer connections leave the JIT compiler a core, so that it is done sooner.
  private static final int WARMING_CONNECTIONS = 2;
  private static final Duration WARMING_TURN = Duration.ofMillis(500);
  private static final double QUIET_COMPILER = 0.05;
  private static final int LEAST_QUIET_TURNS = 8;

  private final Options options;
  private final Catalogue catalogue;
  private final Report report;
  private final List<RunningServer> servers = new ArrayList<>();

  private ThroughputBenchmark(Options options, Catalogue catalogue) {
    this.options = options;
    this.catalogue = catalogue;
    this.report = new Report(options);
  }

  /** Takes the project's folder, and the flags that docs/performance.md lists. */
  public static void main(String[] args) throws InterruptedException {
    Logger.getLogger("").setLevel(Level.SEVERE);
    try {
      Options options = Options.parse(args);
      String shared = System.getenv().getOrDefault("TAYBERRY_SHARED", "../shared");
      Path chinook = options.project().resolve(shared).resolve("chinook");
      try (Catalogue catalogue = Catalogue.create(options.jdbcUrl(), chinook)) {
        new ThroughputBenchmark(options, catalogue).run();
      }
    } catch (BenchmarkException | SQLException | IOException failure) {
      System.err.println(failure.getMessage());
      System.exit(1);
    }
  }

  private void run() throws IOException, InterruptedException, SQLException {
    try {
      start();
      List<Load> loads = agreeingLoads();
      // A first recording makes the JVM compile its code again, so one runs from the start.
      profile("disk=false");
      for (RunningServer server : servers) {
        warmUp(server.peer(), loads.stream().filter(load -> load.server() == server).toList());
      }
      measure(loads);
      printReport();
      ManyDocuments.send(servers.get(0), options.documents());
    } finally {
      servers.forEach(RunningServer::close);
    }
  }

  private void printReport() throws SQLException {
    System.out.printf(
        "%nJava %s, %d cores, PostgreSQL %s with %s, heaps of %d MB, %d connections, %d rounds of %d ms.%n",
        Runtime.version(),
        Runtime.getRuntime().availableProcessors(),
        catalogue.version(),
        catalogue.description(),
        Launcher.HEAP_MEGABYTES,
        CONNECTIONS,
        options.rounds(),
        options.turn().toMillis());
    report.print();
  }

  private void start() throws IOException, InterruptedException {
    Launcher launcher = new Launcher(options, catalogue.url());
    for (Peer peer : options.peers()) {
      RunningServer server = new RunningServer(peer, launcher, options.output());
      servers.add(server);
      report.started(peer, server.awaitStart());
    }
  }

  /** A load for each workload on each server, whose answer is the same as the first server's. */
  private List<Load> agreeingLoads() throws IOException {
    Map<Workload, List<byte[]>> references = new EnumMap<>(Workload.class);
    List<Load> loads = new ArrayList<>();
    for (RunningServer server : servers) {
      for (Workload workload : options.workloadsOf(server.peer())) {
        Load load = new Load(server, workload, CONNECTIONS);
        List<byte[]> answers = load.answers();
        List<byte[]> reference = references.computeIfAbsent(workload, first -> answers);
        for (int index = 0; index < answers.size(); index++) {
          Answers.requireSame(
              server.peer() + " on " + workload, answers.get(index), reference.get(index));
        }
        loads.add(load);
      }
    }
    return loads;
  }

  /** Runs a server's workloads until its JIT compiler falls quiet, or the time is up. */
  private void warmUp(Peer peer, List<Load> loads) throws IOException, InterruptedException {
    System.err.println("Warming up " + peer);
    long start = System.nanoTime();
    long end = start + options.warmUp().toNanos();
    warmUp(loads, WARMING_CONNECTIONS, start + options.warmUp().toNanos() / 2);
    // Contention takes paths of its own, and each pooled connection prepares its own statements.
    warmUp(loads, CONNECTIONS, end);
    report.warmed(peer, Duration.ofNanos(System.nanoTime() - start));
  }

  /** A compiler also rests while it gathers profiles, so one quiet round proves nothing. */
  private static void warmUp(List<Load> loads, int connections, long end)
      throws IOException, InterruptedException {
    int quietTurns = 0;
    do {
      double share = 0;
      for (Load load : loads) {
        share += load.run(connections, WARMING_TURN).compilingShare() / loads.size();
      }
      quietTurns = share > QUIET_COMPILER ? 0 : quietTurns + loads.size();
    } while (quietTurns < Math.max(LEAST_QUIET_TURNS, 2 * loads.size())
        && System.nanoTime() - end < 0);
  }

  private void measure(List<Load> loads) throws IOException, InterruptedException, SQLException {
    profile("filename=" + options.output().resolve("tayberry.jfr"));
    for (int round = 1; round <= options.rounds(); round++) {
      System.err.println("Round " + round);
      // No server always goes first, or always follows the same one.
      Collections.reverse(loads);
      loads.sort(Comparator.comparing(Load::workload));
      for (Load load : loads) {
        report.add(checkedTurn(load));
      }
    }
  }

  private Turn checkedTurn(Load load) throws IOException, InterruptedException, SQLException {
    if (!load.workload().creates()) {
      return load.run(CONNECTIONS, options.turn());
    }
    long before = catalogue.playlists();
    Turn turn = load.run(CONNECTIONS, options.turn());
    long stored = catalogue.playlists() - before;
    if (stored != turn.requests()) {
      throw new BenchmarkException(
          turn.peer() + " stored " + stored + " rows for " + turn.requests() + " creates.");
    }
    return turn;
  }

  private void profile(String destination) throws IOException, InterruptedException {
    if (options.profile()) {
      String tayberry = String.valueOf(servers.get(0).pid());
      Launcher.run(
          options.output(),
          Launcher.tool("jcmd"),
          tayberry,
          "JFR.start",
          "settings=profile",
          destination);
    }
  }
}
