package io.github.tayberry.benchmark.throughput;

import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.LongStream;

/** One workload on one server. Each connection sends a request as soon as it has an answer. */
final class Load {
  private final RunningServer server;
  private final Workload workload;
  private final byte[] expected;

  /** Every answer under load must have the bytes of {@code expected}. */
  Load(RunningServer server, Workload workload, byte[] expected) {
    this.server = server;
    this.workload = workload;
    this.expected = expected;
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
      Callable<long[]> connection = () -> callUntil(start + length.toNanos());
      LongStream.Builder all = LongStream.builder();
      for (Future<long[]> done : threads.invokeAll(Collections.nCopies(connections, connection))) {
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

  private long[] callUntil(long end) throws IOException {
    LongStream.Builder latencies = LongStream.builder();
    try (HttpCaller caller = server.connect(workload)) {
      do {
        long sent = System.nanoTime();
        caller.call();
        latencies.add(System.nanoTime() - sent);
        if (!caller.bodyIs(expected)) {
          throw new IOException("The answer changed under load: " + Answers.start(caller.body()));
        }
      } while (System.nanoTime() - end < 0);
    }
    return latencies.build().toArray();
  }
}
