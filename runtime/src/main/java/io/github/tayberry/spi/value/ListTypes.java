package io.github.tayberry.spi.value;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Value types for arrays and collections that are stored in one column. */
public final class ListTypes {
  public static final ValueType<int[]> INT_ARRAY =
      list(ValueTypes.INTEGER)
          .as(
              int[].class,
              array -> Arrays.stream(array).boxed().toList(),
              items -> items.stream().mapToInt(Integer::intValue).toArray());

  public static final ValueType<long[]> LONG_ARRAY =
      list(ValueTypes.LONG)
          .as(
              long[].class,
              array -> Arrays.stream(array).boxed().toList(),
              items -> items.stream().mapToLong(Long::longValue).toArray());

  public static final ValueType<double[]> DOUBLE_ARRAY =
      list(ValueTypes.DOUBLE)
          .as(
              double[].class,
              array -> Arrays.stream(array).boxed().toList(),
              items -> items.stream().mapToDouble(Double::doubleValue).toArray());

  private ListTypes() {}

  /** A list of {@code element}. */
  public static <E> ValueType<List<E>> list(ValueType<E> element) {
    return new ValueType<>(
        "[" + element.name() + "]",
        "a list",
        List.class,
        items -> items.stream().map(item -> writeOrNull(element, item)).toList(),
        input -> Inputs.list(element).read(input));
  }

  /** A set of {@code element}, in the order that it iterates. */
  public static <E> ValueType<Set<E>> set(ValueType<E> element) {
    return list(element).as(Set.class, ArrayList::new, LinkedHashSet::new);
  }

  /** A collection of {@code element} in a class that {@code maker} makes, such as an enum set. */
  public static <E, C extends Collection<E>> ValueType<C> collected(
      ValueType<E> element, Class<?> type, Supplier<C> maker) {
    return list(element)
        .as(type, ArrayList::new, items -> items.stream().collect(Collectors.toCollection(maker)));
  }

  /** Any collection of {@code element}. */
  public static <E> ValueType<Collection<E>> collection(ValueType<E> element) {
    return list(element).as(Collection.class, ArrayList::new, items -> items);
  }

  /** An array of {@code element}, which {@code maker} allocates. */
  public static <E> ValueType<E[]> array(ValueType<E> element, IntFunction<E[]> maker) {
    return list(element).as(Object[].class, Arrays::asList, items -> items.toArray(maker));
  }

  private static @Nullable Object writeOrNull(ValueType<?> element, @Nullable Object item) {
    return item == null ? null : element.write(item);
  }
}
