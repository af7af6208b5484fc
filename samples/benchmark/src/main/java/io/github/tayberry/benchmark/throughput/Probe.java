package io.github.tayberry.benchmark.throughput;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.util.HashMap;
import java.util.Map;

/**
 * An agent in each Java server, so that none has to be changed to be measured. It answers each byte
 * on standard input with the JVM's counters, and ends the server when the benchmark is gone.
 */
public final class Probe {
  /** Starts a line of counters: bytes allocated, then milliseconds spent compiling. */
  static final String PREFIX = "probe ";

  private Probe() {}

  /** Called by the JVM before the server's own main method. */
  public static void premain(String unused) {
    Thread thread = new Thread(Probe::answer, "probe");
    thread.setDaemon(true);
    thread.start();
  }

  private static void answer() {
    // Kept by thread, so that the sum does not fall when an idle one ends.
    Map<Long, Long> allocated = new HashMap<>();
    try {
      while (System.in.read() >= 0) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        for (long id : threads.getAllThreadIds()) {
          allocated.merge(id, threads.getThreadAllocatedBytes(id), Math::max);
        }
        long bytes = allocated.values().stream().mapToLong(Long::longValue).sum();
        long compiling = ManagementFactory.getCompilationMXBean().getTotalCompilationTime();
        System.out.println(PREFIX + bytes + " " + compiling);
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    System.exit(0);
  }
}
