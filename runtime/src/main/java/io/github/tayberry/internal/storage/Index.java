package io.github.tayberry.internal.storage;

import java.util.List;

/** An index that can find rows by its columns and give them in order. */
public record Index(List<Part> parts) {
  /** One column of an index, by its plain name. */
  public record Part(String column, boolean descending, boolean nullsFirst) {}
}
