package io.github.tayberry.spi.filter;

import io.github.tayberry.internal.words.SchemaWords;
import io.github.tayberry.spi.value.JavaValue;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The base of the builders of generated filters. A filter matches where its fields, {@code and},
 * {@code allOf} and {@code anyOf} match and {@code not} does not, or else where {@code or} matches.
 *
 * @param <F> the generated filter
 * @param <B> the generated builder
 */
public abstract class FilterBuilder<F extends GeneratedFilter<?, F>, B> {
  private final Map<String, @Nullable Object> values = new LinkedHashMap<>();
  private final Function<Map<?, ?>, F> maker;

  protected FilterBuilder(Function<Map<?, ?>, F> maker) {
    this.maker = maker;
  }

  /** Sets a filter that must match as well. */
  public final B and(F filter) {
    return putFilter(SchemaWords.AND, filter);
  }

  /** Sets a filter that may match instead. */
  public final B or(F filter) {
    return putFilter(SchemaWords.OR, filter);
  }

  /** Sets a filter that must not match. */
  public final B not(F filter) {
    return putFilter(SchemaWords.NOT, filter);
  }

  /** Sets filters that must all match. */
  public final B allOf(List<F> filters) {
    return put(SchemaWords.ALL, filters.stream().map(GeneratedFilter::valuesOf).toList());
  }

  /** Sets filters of which one must match. An empty list matches nothing. */
  public final B anyOf(List<F> filters) {
    return put(SchemaWords.ANY, filters.stream().map(GeneratedFilter::valuesOf).toList());
  }

  /** The filter as it stands. */
  public final F build() {
    return maker.apply(new LinkedHashMap<>(values));
  }

  protected final B putFilter(String name, GeneratedFilter<?, ?> filter) {
    return put(name, filter.values);
  }

  protected final B putValue(String name, @Nullable Object value) {
    return put(name, value == null ? null : new JavaValue(value));
  }

  @SuppressWarnings("unchecked") // B is the class of this builder.
  protected final B put(String name, @Nullable Object value) {
    values.put(name, value);
    return (B) this;
  }
}
