package io.github.tayberry.internal.fetch;

import org.jspecify.annotations.Nullable;

/** Where a value goes once it is known. */
@FunctionalInterface
public interface Slot {
  void fill(@Nullable Object value);
}
