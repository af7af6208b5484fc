package io.github.tayberry.samples.manual.serving;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;

final class Prices {
  private Prices() {}

  /** Gives the number of prices, each of which has a line. */
  static long load(InputStream content) throws IOException {
    return new String(content.readAllBytes(), UTF_8).lines().count();
  }
}
