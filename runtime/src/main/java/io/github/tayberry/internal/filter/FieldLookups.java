package io.github.tayberry.internal.filter;

import io.github.tayberry.ApiException;
import io.github.tayberry.ErrorCode;
import io.github.tayberry.internal.hql.Term;
import io.github.tayberry.query.Condition;
import io.github.tayberry.query.DateExpression;
import io.github.tayberry.query.DateTimeExpression;
import io.github.tayberry.query.Expression;
import io.github.tayberry.query.QueryInternals;
import io.github.tayberry.query.TextExpression;
import io.github.tayberry.query.TimeExpression;
import io.github.tayberry.spi.plan.Identity;
import io.github.tayberry.spi.value.ValueType;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/** The lookups on one field, such as {@code {gte: 3, lt: 7}}. Null means that none restricts. */
public final class FieldLookups {
  private FieldLookups() {}

  /** Whether a lookup object asks for nothing. */
  public static boolean isEmpty(Map<?, ?> lookups) {
    return lookups.entrySet().stream()
        .allMatch(
            entry ->
                entry.getValue() == null
                    || (!entry.getKey().equals("exact")
                        && entry.getValue() instanceof Map<?, ?> inner
                        && isEmpty(inner)));
  }

  public static @Nullable Term on(Expression<?> value, Map<?, ?> lookups) {
    ValueType<?> type = QueryInternals.type(value);
    Subject subject =
        new Subject(List.of(QueryInternals.term(value)), input -> List.of(type.read(input)));
    return all(
        lookups,
        (name, input) -> {
          Term special =
              value instanceof TextExpression text
                  ? textLookup(text, name, input.toString())
                  : null;
          if (special != null) {
            return special;
          }
          Expression<?> part = temporalPart(value, name);
          return part != null ? on(part, (Map<?, ?>) input) : subject.compare(name, input);
        });
  }

  static @Nullable Term onId(Identity identity, List<Term> columns, Map<?, ?> lookups) {
    Subject subject = new Subject(columns, id -> identity.decode(id.toString()));
    return all(lookups, subject::compare);
  }

  private static @Nullable Term all(
      Map<?, ?> lookups, BiFunction<String, Object, @Nullable Term> each) {
    List<Term> parts = new ArrayList<>();
    lookups.forEach(
        (name, input) -> {
          Term part = input == null ? null : each.apply((String) name, input);
          if (part != null) {
            parts.add(part);
          }
        });
    return parts.isEmpty() ? null : Term.all(parts);
  }

  private static @Nullable Term textLookup(TextExpression text, String name, String input) {
    Condition condition =
        switch (name) {
          case "iExact" -> text.eqIgnoreCase(input);
          case "contains" -> text.contains(input);
          case "iContains" -> text.containsIgnoreCase(input);
          case "startsWith" -> text.startsWith(input);
          case "iStartsWith" -> text.startsWithIgnoreCase(input);
          case "endsWith" -> text.endsWith(input);
          case "iEndsWith" -> text.endsWithIgnoreCase(input);
          case "regex" -> text.matches(checkedRegex(input));
          case "iRegex" -> text.matchesIgnoreCase(checkedRegex(input));
          default -> null;
        };
    return condition == null ? null : QueryInternals.term(condition);
  }

  /**
   * A database compiles a pattern only when it meets a row, so the common faults are found here.
   */
  private static String checkedRegex(String regex) {
    try {
      return Pattern.compile(regex).pattern();
    } catch (PatternSyntaxException malformed) {
      throw new ApiException(
          ErrorCode.BAD_USER_INPUT,
          ValueType.quote(regex)
              + " is not a regular expression: "
              + malformed.getDescription()
              + ".");
    }
  }

  private static @Nullable Expression<?> temporalPart(Expression<?> value, String name) {
    if (value instanceof TimeExpression<?> time) {
      return switch (name) {
        case "hour" -> time.hour();
        case "minute" -> time.minute();
        case "second" -> time.second();
        default -> null;
      };
    }
    if (!(value instanceof DateExpression<?> date)) {
      return null;
    }
    return switch (name) {
      case "year" -> date.year();
      case "quarter" -> date.quarter();
      case "month" -> date.month();
      case "day" -> date.day();
      case "weekDay" -> date.weekDay();
      case "isoWeekDay" -> date.isoWeekDay();
      case "week" -> date.week();
      case "isoYear" -> date.isoYear();
      case "date" -> ((DateTimeExpression<?>) date).date();
      case "time" -> ((DateTimeExpression<?>) date).time();
      case "hour" -> ((DateTimeExpression<?>) date).hour();
      case "minute" -> ((DateTimeExpression<?>) date).minute();
      case "second" -> ((DateTimeExpression<?>) date).second();
      default -> null;
    };
  }

  /** What is compared: one column, or several for a composite id. */
  private record Subject(List<Term> columns, Function<Object, List<Object>> decoder) {
    @Nullable Term compare(String name, Object input) {
      return switch (name) {
        case "exact" -> Term.in(columns, List.of(decoder.apply(input)));
        case "inList" -> Term.in(columns, ((List<?>) input).stream().map(decoder).toList());
        case "isNull" -> {
          Term isNull = new Term.IsNull(columns.get(0));
          yield input.equals(true) ? isNull : Term.not(isNull);
        }
        case "gt" -> order(">", input);
        case "gte", "start" -> order(">=", input);
        case "lt" -> order("<", input);
        case "lte", "end" -> order("<=", input);
        case "range" -> all((Map<?, ?>) input, this::compare);
        default -> throw new IllegalStateException("The schema has an unknown lookup: " + name);
      };
    }

    private Term order(String operator, Object input) {
      return Term.of(
          "{0} " + operator + " {1}", columns.get(0), new Term.Value(decoder.apply(input).get(0)));
    }
  }
}
