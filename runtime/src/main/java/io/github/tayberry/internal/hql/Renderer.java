package io.github.tayberry.internal.hql;

import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** Turns the terms of one statement into HQL text and collects their parameters. */
public final class Renderer {
  private static final int MOST_NESTED_PARENTHESES = 3;

  private final Environment environment;
  private final FromClauseBuilder fromClauses;
  private final List<Object> parameters = new ArrayList<>();

  /** How deeply alternatives nest in what has been rendered of the current group. */
  private int nesting;

  public Renderer(Environment environment) {
    this.environment = environment;
    this.fromClauses = new FromClauseBuilder(this, environment);
  }

  public FromClauseBuilder fromClauses() {
    return fromClauses;
  }

  /** The values of {@code ?1}, {@code ?2} and so on. */
  public List<Object> parameters() {
    return parameters;
  }

  /** Adds a condition to a from clause, unless it is always true. */
  public void restrict(From from, Term condition) {
    if (condition instanceof Term.Deferred deferred) {
      restrict(from, deferred.maker().apply(environment));
    } else if (!condition.equals(Term.TRUE)) {
      from.restrict(render(condition));
    }
  }

  /** The items of an order by clause. */
  public String render(List<SortKey> order) {
    StringJoiner items = new StringJoiner(", ");
    for (SortKey key : order) {
      // MariaDB emulates null precedence with an expression that no index serves.
      String nulls = !key.nullable() ? "" : key.nullsFirst() ? " nulls first" : " nulls last";
      items.add(render(key.term()) + (key.descending() ? " desc" : "") + nulls);
    }
    return items.toString();
  }

  public String render(Term term) {
    if (term instanceof Term.Column column) {
      return fromClauses.path(column);
    } else if (term instanceof Term.Value value) {
      return bind(value.value());
    } else if (term instanceof Term.Template template) {
      return fill(template);
    } else if (term instanceof Term.Junction junction) {
      return join(junction);
    } else if (term instanceof Term.Not not) {
      return negate(not.condition());
    } else if (term instanceof Term.IsNull isNull) {
      return render(isNull.value()) + " is null";
    } else if (term instanceof Term.Exists exists) {
      return "exists " + subquery(exists.source(), Term.of("1"), exists.where());
    } else if (term instanceof Term.Subquery subquery) {
      return subquery(subquery.source(), subquery.select(), subquery.where());
    }
    return render(((Term.Deferred) term).maker().apply(environment));
  }

  public int parameterCount() {
    return parameters.size();
  }

  public void dropParametersFrom(int count) {
    parameters.subList(count, parameters.size()).clear();
  }

  /** Whether a value is a time that {@code java.sql.Time} would round, perhaps past midnight. */
  static boolean isFinerThanJdbc(Object value) {
    return value instanceof LocalTime time && time.toNanoOfDay() % 1_000_000 != 0;
  }

  private String bind(Object value) {
    if (value instanceof Float single) {
      // MariaDB would read 0.1f as the double 0.1, which no stored float equals.
      parameters.add(single.doubleValue());
      return "cast(?" + parameters.size() + " as Double)";
    }
    if (isFinerThanJdbc(value)) {
      parameters.add(value.toString());
      return "cast(?" + parameters.size() + " as LocalTime(6))";
    }
    parameters.add(value);
    return "?" + parameters.size();
  }

  private String fill(Term.Template template) {
    String text = template.text();
    StringBuilder filled = new StringBuilder();
    int done = 0;
    boolean quoted = false;
    for (int at = 0; at < text.length(); at++) {
      char next = text.charAt(at);
      quoted ^= next == '\'';
      int end = next == '{' && !quoted ? placeholderEnd(text, at) : -1;
      if (end >= 0) {
        int index = Integer.parseInt(text, at + 1, end, 10);
        if (index >= template.arguments().size()) {
          throw new IllegalArgumentException(
              "No argument was given for {" + index + "} in " + text);
        }
        filled.append(text, done, at).append(render(template.arguments().get(index)));
        done = end + 1;
      }
    }
    return filled.append(text, done, text.length()).toString();
  }

  private static int placeholderEnd(String text, int start) {
    int end = start + 1;
    while (end < text.length() && Character.isDigit(text.charAt(end))) {
      end++;
    }
    return end > start + 1 && end < text.length() && text.charAt(end) == '}' ? end : -1;
  }

  private String join(Term.Junction junction) {
    if (junction.parts().isEmpty()) {
      return junction.all() ? "1 = 1" : "1 = 0";
    }
    if (junction.all()) {
      return join(junction.parts(), " and ");
    }
    int beside = nesting;
    nesting = 0;
    String alternatives = join(junction.parts(), " or ");
    int own = nesting + 1;
    nesting = Math.max(beside, own);
    // At each opening parenthesis Hibernate's parser reads ahead to the closing one, which takes
    // seconds in
    // a deep filter. It need not after "exists", but no index serves that form.
    return own <= MOST_NESTED_PARENTHESES
        ? "(" + alternatives + ")"
        : "exists (select 1 where " + alternatives + ")";
  }

  private String join(List<Term> parts, String operator) {
    StringJoiner joined = new StringJoiner(operator);
    parts.forEach(part -> joined.add(render(part)));
    return joined.toString();
  }

  private String negate(Term condition) {
    if (condition instanceof Term.Exists) {
      return "not " + render(condition);
    }
    if (condition instanceof Term.IsNull isNull) {
      return render(isNull.value()) + " is not null";
    }
    // SQL's "not" leaves an unknown unknown, which would lose the rows with nulls.
    return render(Term.flag(condition)) + " = 0";
  }

  private String subquery(Source source, Term select, Term where) {
    From from = fromClauses.open(source);
    String selected = render(select);
    restrict(from, where);
    fromClauses.close(from);
    return "(select " + selected + from.text() + ")";
  }
}
