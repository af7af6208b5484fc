package io.github.tayberry.spi.value;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Readers for inputs that hold other inputs. */
public final class Inputs {
  private Inputs() {}

  /** A list of {@code element}. It holds nulls only where the schema lets a client send them. */
  @SuppressWarnings("NullAway") // The element type's nullness is the resolver's to declare.
  public static <E> Input<List<E>> list(Input<E> element) {
    return input -> {
      List<E> values = new ArrayList<>();
      for (Object item : input instanceof Collection<?> items ? items : List.of(input)) {
        values.add(item == null ? null : element.read(item));
      }
      return values;
    };
  }

  /** A set of {@code element}, in the order given. */
  public static <E> Input<Set<E>> set(Input<E> element) {
    return input -> new LinkedHashSet<>(list(element).read(input));
  }
}
