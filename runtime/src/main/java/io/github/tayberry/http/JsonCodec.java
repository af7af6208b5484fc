package io.github.tayberry.http;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Reads and writes an endpoint's JSON, as maps, lists, strings, numbers, booleans and null. */
public interface JsonCodec {
  /**
   * Parses what a client sent. Objects must keep their written order, on which sorting depends. Any
   * exception means that the text is malformed, and the client sees its message.
   */
  @Nullable Object decode(String json) throws IOException;

  /** Writes one response in UTF-8. */
  byte[] encode(Object response) throws IOException;
}
