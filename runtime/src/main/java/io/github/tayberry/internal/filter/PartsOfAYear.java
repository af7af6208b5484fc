package io.github.tayberry.internal.filter;

import io.github.tayberry.internal.hql.Periods;
import io.github.tayberry.internal.hql.Term;
import io.github.tayberry.internal.words.SchemaWords;
import io.github.tayberry.query.DateExpression;
import io.github.tayberry.query.QueryInternals;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Map;

/** Finds the days that an exact year means together with an exact quarter, month, day or week. */
final class PartsOfAYear {
  private PartsOfAYear() {}

  /** A range of the column that adds nothing to the lookups, and lets an index read only that. */
  static Term range(DateExpression<?> date, Map<?, ?> lookups) {
    if (!(QueryInternals.term(date.year()) instanceof Term.Period period)) {
      return Term.TRUE;
    }
    int year = exact(lookups, SchemaWords.YEAR, 9999);
    int quarter = exact(lookups, SchemaWords.QUARTER, 4);
    int month = exact(lookups, SchemaWords.MONTH, 12);
    int isoYear = exact(lookups, SchemaWords.ISO_YEAR, 9999);
    int week = exact(lookups, SchemaWords.WEEK, 53);
    if (year > 0 && month > 0) {
      LocalDate first = LocalDate.of(year, month, 1);
      int day = exact(lookups, SchemaWords.DAY, 31);
      return day > 0
          ? Periods.within(period, first.plusDays(day - 1L), first.plusDays(day))
          : Periods.within(period, first, first.plusMonths(1));
    } else if (isoYear > 0 && week > 0) {
      LocalDate monday = LocalDate.of(isoYear, 1, 4).with(DayOfWeek.MONDAY).plusWeeks(week - 1L);
      return Periods.within(period, monday, monday.plusWeeks(1));
    } else if (year > 0 && quarter > 0) {
      LocalDate first = LocalDate.of(year, 3 * quarter - 2, 1);
      return Periods.within(period, first, first.plusMonths(3));
    }
    return Term.TRUE;
  }

  /** The one value that a part has to have, or 0 if there is none from 1 to {@code most}. */
  private static int exact(Map<?, ?> lookups, String part, int most) {
    return lookups.get(part) instanceof Map<?, ?> asked
            && asked.get(SchemaWords.EXACT) instanceof Integer value
            && value >= 1
            && value <= most
        ? value
        : 0;
  }
}
