package io.github.tayberry.benchmark.throughput;

/** A reason why there are no figures, fit to show without a stack trace. */
final class BenchmarkException extends RuntimeException {
  private static final long serialVersionUID = 1;

  BenchmarkException(String message) {
    super(message);
  }
}
