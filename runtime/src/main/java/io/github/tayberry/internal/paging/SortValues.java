package io.github.tayberry.internal.paging;

import io.github.tayberry.internal.hql.SortKey;
import io.github.tayberry.internal.hql.Term;
import io.github.tayberry.internal.statement.Statement;
import io.github.tayberry.spi.value.ValueTypes;
import java.math.BigDecimal;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads a row's sort values exactly as the database compares them. A cursor that held a rounded
 * value would meet its own row again, or pass over that row's ties.
 */
final class SortValues {
  private static final Pattern FRACTION = Pattern.compile(":[0-9]{2}(\\.[0-9]{4,9})$");

  private final List<Function<Object[], @Nullable Object>> readers = new ArrayList<>();

  /** Selects the terms that stand in a statement for an order's values. */
  SortValues(Statement statement, List<SortKey> order, List<Term> terms) {
    for (int index = 0; index < order.size(); index++) {
      int column = statement.column(terms.get(index));
      if (order.get(index).type().javaType() == LocalTime.class) {
        // JDBC's time ends at milliseconds.
        int text = statement.column(Term.of("cast({0} as String)", terms.get(index)));
        readers.add(tuple -> withFraction(tuple[column], tuple[text]));
      } else {
        readers.add(tuple -> tuple[column]);
      }
    }
  }

  /** An order whose computed fractions are doubles. A database may work them out in more digits. */
  static List<SortKey> exact(List<SortKey> order) {
    return order.stream().map(SortValues::exact).toList();
  }

  List<@Nullable Object> of(Object[] tuple) {
    List<@Nullable Object> values = new ArrayList<>(readers.size());
    readers.forEach(reader -> values.add(reader.apply(tuple)));
    return values;
  }

  private static SortKey exact(SortKey key) {
    Class<?> type = key.type().javaType();
    if (key.term() instanceof Term.Column || (type != Double.class && type != Float.class)) {
      return key;
    }
    // On MariaDB, Hibernate 6.6 casts to a decimal, but a power is always a double.
    Term asDouble = Term.of("power(cast({0} as Double), 1)", key.term());
    return new SortKey(
        asDouble,
        ValueTypes.DOUBLE,
        key.nullable(),
        key.descending(),
        key.nullsFirst(),
        key.label());
  }

  private static @Nullable Object withFraction(@Nullable Object value, @Nullable Object text) {
    Matcher fraction = FRACTION.matcher(String.valueOf(text));
    return value instanceof LocalTime time && fraction.find()
        ? time.withNano(new BigDecimal(fraction.group(1)).movePointRight(9).intValue())
        : value;
  }
}
