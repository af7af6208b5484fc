package io.github.tayberry.benchmark.throughput;

/** What one server did with one workload in one round. */
record Turn(
    Peer peer,
    Workload workload,
    int requests,
    double seconds,
    double p99Millis,
    RunningServer.Counters used) {
  double perSecond() {
    return requests / seconds;
  }

  double kilobytesEach() {
    return used.allocatedBytes() / requests / 1024;
  }

  double cpuMicrosEach() {
    return used.cpuNanos() / requests / 1000;
  }

  /** The share of the time in which the JIT compiler was at work, which is small once warm. */
  double compilingShare() {
    return used.compilingMillis() / 1000 / seconds;
  }
}
