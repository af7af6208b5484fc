package io.github.tayberry.spi.plan;

import io.github.tayberry.query.Direction;
import io.github.tayberry.query.Sort;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An order field that a method defines. */
public record CustomOrder(StoredType owner, Body<Object> body, boolean acceptsNull) {
  /** The method behind the field. */
  @FunctionalInterface
  public interface Body<P> {
    List<Sort> apply(P paths, @Nullable Direction direction, Call call);
  }
}
