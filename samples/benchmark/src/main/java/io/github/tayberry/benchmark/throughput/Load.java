package io.github.tayberry.benchmark.throughput;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.regex.Pattern;
import java.util.stream.LongStream;

/** One workload on one server. Each connection sends a request as soon as it has an answer. */
final class Load {
  private static final Pattern NUMBER = Pattern.compile("[0-9]+");

  private final RunningServer server;
  private final Workload workload;

  /**
   * For each connection, the requests that it sends in turn, with the answers that they must get.
   */
  private final List<List<Exchange>> exchanges = new ArrayList<>();

  /** Asks for each answer once. Under load it has to come again byte for byte, but for a new id. */
  Load(RunningServer server, Workload workload, int connections) throws IOException {
    this.server = server;
    this.workload = workload;
    for (int connection = 0; connection < connections; connection++) {
      List<Exchange> inTurn = new ArrayList<>();
      for (byte[] request : server.requests(workload, connection)) {
        inTurn.add(new Exchange(request, comparable(server.ask(request))));
      }
      exchanges.add(inTurn);
    }
  }

  List<byte[]> answers() {
    return exchanges.stream().flatMap(List::stream).map(exchange -> exchange.answer).toList();
  }

  RunningServer server() {
    return server;
  }

  Workload workload() {
    return workload;
  }

  Turn run(int connections, Duration length) throws IOException, InterruptedException {
    ExecutorService threads = Executors.newFixedThreadPool(connections);
    try {
      RunningServer.Counters before = server.counters();
      long start = System.nanoTime();
      List<Callable<long[]>> callers =
          exchanges.stream()
              .limit(connections)
              .<Callable<long[]>>map(own -> () -> callUntil(start + length.toNanos(), own))
              .toList();
      LongStream.Builder all = LongStream.builder();
      for (Future<long[]> done : threads.invokeAll(callers)) {
        Arrays.stream(done.get()).forEach(all);
      }
      double seconds = (System.nanoTime() - start) / 1e9;
      RunningServer.Counters used = server.counters().since(before);
      long[] latencies = all.build().sorted().toArray();
      int requests = latencies.length;
      return new Turn(
          server.peer(),
          workload,
          requests,
          seconds,
          latencies[(int) Math.ceil(0.99 * requests) - 1] / 1e6,
          used);
    } catch (ExecutionException failure) {
      throw new BenchmarkException(server.peer() + " on " + workload + ": " + failure.getCause());
    } finally {
      threads.shutdownNow();
    }
  }

  private long[] callUntil(long end, List<Exchange> inTurn) throws IOException {
    LongStream.Builder latencies = LongStream.builder();
    try (HttpCaller caller = server.connect()) {
      int turn = 0;
      do {
        Exchange exchange = inTurn.get(turn++ % inTurn.size());
        long sent = System.nanoTime();
        caller.call(exchange.request);
        latencies.add(System.nanoTime() - sent);
        if (!caller.bodyIs(exchange.answer)
            && !Arrays.equals(comparable(caller.body()), exchange.answer)) {
          throw new IOException("The answer changed under load: " + Answers.start(caller.body()));
        }
      } while (System.nanoTime() - end < 0);
    }
    return latencies.build().toArray();
  }

  private byte[] comparable(byte[] answer) {
    return workload == Workload.CREATE
        ? NUMBER.matcher(new String(answer, UTF_8)).replaceAll("0").getBytes(UTF_8)
        : answer;
  }

  private static final class Exchange {
    final byte[] request;
    final byte[] answer;

    Exchange(byte[] request, byte[] answer) {
      this.request = request;
      this.answer = answer;
    }
  }
}
