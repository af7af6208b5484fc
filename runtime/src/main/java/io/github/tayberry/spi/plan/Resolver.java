package io.github.tayberry.spi.plan;

import org.jspecify.annotations.Nullable;

/** A generated method that calls the application's, which may throw anything. */
@FunctionalInterface
public interface Resolver {
  @Nullable Object call(Call call) throws Exception;
}
