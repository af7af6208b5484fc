package io.github.tayberry.internal.paging;

import static java.util.Objects.requireNonNull;

import io.github.tayberry.internal.operation.Selection;
import io.github.tayberry.internal.operation.Shape;
import io.github.tayberry.internal.result.ResponseObject;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Plans the objects that wrap a page, whose fields are worked out from some state. */
public final class Wrappers {
  private Wrappers() {}

  /** Plans each selected field once, and gives a way to make the object for any state. */
  public static <S> Function<S, @Nullable Object> object(
      Shape shape, Function<Selection, Function<S, @Nullable Object>> plan) {
    Map<Selection, Function<S, @Nullable Object>> fields = new HashMap<>();
    for (Selection field : shape.fields()) {
      if (!field.isTypename()) {
        fields.put(field, plan.apply(field));
      }
    }
    return state ->
        ResponseObject.of(shape, field -> requireNonNull(fields.get(field)).apply(state));
  }
}
