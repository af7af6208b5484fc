package io.github.tayberry.benchmark.throughput;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A peer's process. Each ends by itself when its standard input is closed. */
final class RunningServer implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofMinutes(1);

  private final Peer peer;
  private final int port;
  private final Path log;
  private final Process process;
  private final BlockingQueue<String> probeLines = new LinkedBlockingQueue<>();
  private final long launched;

  RunningServer(Peer peer, Launcher launcher, Path logs) throws IOException, InterruptedException {
    this.peer = peer;
    this.log = logs.resolve(peer + ".log");
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      this.port = free.getLocalPort();
    }
    List<String> command = launcher.command(peer, port);
    this.launched = System.nanoTime();
    this.process = new ProcessBuilder(command).redirectErrorStream(true).start();
    Thread reader = new Thread(this::readOutput, peer + " output");
    reader.setDaemon(true);
    reader.start();
  }

  /** Waits for the first answer, and gives the time since the launch. */
  Duration awaitStart() throws IOException, InterruptedException {
    while (process.isAlive() && System.nanoTime() - launched < PATIENCE.toNanos()) {
      try {
        ask(requests(Workload.POINT, 0).get(0));
        return Duration.ofNanos(System.nanoTime() - launched);
      } catch (ConnectException notYet) {
        Thread.sleep(10);
      }
    }
    throw new BenchmarkException(peer + " did not start. See " + log);
  }

  Peer peer() {
    return peer;
  }

  long pid() {
    return process.pid();
  }

  HttpCaller connect() throws IOException {
    return new HttpCaller(port);
  }

  /** The requests that one connection sends in turn. */
  List<byte[]> requests(Workload workload, int connection) {
    return workload.variables(connection).stream()
        .map(
            variables ->
                HttpCaller.request(
                    peer.query(workload).orElseThrow(), variables, workload.caller()))
        .toList();
  }

  byte[] ask(byte[] request) throws IOException {
    try (HttpCaller caller = connect()) {
      caller.call(request);
      return caller.body();
    }
  }

  /** What the server has used so far. Node tells neither its allocation nor its compiling. */
  Counters counters() throws IOException, InterruptedException {
    long cpu =
        Stream.concat(Stream.of(process.toHandle()), process.descendants())
            .mapToLong(each -> each.info().totalCpuDuration().orElse(Duration.ZERO).toNanos())
            .sum();
    if (peer == Peer.POSTGRAPHILE) {
      return new Counters(cpu, Double.NaN, Double.NaN);
    }
    process.getOutputStream().write('\n');
    process.getOutputStream().flush();
    String line = probeLines.poll(PATIENCE.toSeconds(), TimeUnit.SECONDS);
    if (line == null) {
      throw new BenchmarkException(peer + " stopped answering. See " + log);
    }
    String[] numbers = line.split(" ", -1);
    return new Counters(cpu, Double.parseDouble(numbers[1]), Double.parseDouble(numbers[2]));
  }

  @Override
  public void close() {
    process.destroy();
    process.onExit().completeOnTimeout(process, 10, TimeUnit.SECONDS).join().destroyForcibly();
  }

  private void readOutput() {
    try (BufferedReader output = process.inputReader(UTF_8);
        Writer file = Files.newBufferedWriter(log)) {
      for (String line = output.readLine(); line != null; line = output.readLine()) {
        if (line.startsWith(Probe.PREFIX)) {
          probeLines.add(line);
        } else {
          file.append(line).append('\n').flush();
        }
      }
    } catch (IOException failure) {
      // Ending a process closes its streams under the reader.
      if (!"Stream closed".equals(failure.getMessage())) {
        throw new UncheckedIOException(failure);
      }
    }
  }

  record Counters(double cpuNanos, double allocatedBytes, double compilingMillis) {
    Counters since(Counters earlier) {
      return new Counters(
          cpuNanos - earlier.cpuNanos,
          allocatedBytes - earlier.allocatedBytes,
          compilingMillis - earlier.compilingMillis);
    }
  }
}
