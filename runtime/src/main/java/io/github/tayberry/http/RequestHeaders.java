package io.github.tayberry.http;

import java.util.Optional;

/** The headers of an HTTP request. */
@FunctionalInterface
public interface RequestHeaders {
  /** The first value of the header with this name, whatever its case. */
  Optional<String> first(String name);
}
