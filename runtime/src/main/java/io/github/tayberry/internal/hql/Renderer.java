package io.github.tayberry.internal.hql;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** Turns the terms of one statement into HQL text and collects their parameters. */
public final class Renderer {
  private final Environment environment;
  private final Door door;
  private final List<Object> parameters = new ArrayList<>();

  public Renderer(Environment environment) {
    this.environment = environment;
    this.door = new Door(this, environment);
  }

  public Door door() {
    return door;
  }

  /** The values of {@code ?1}, {@code ?2} and so on. */
  public List<Object> parameters() {
    return parameters;
  }

  /** Adds a condition to a from clause, unless it is always true. */
  public void restrict(From from, Term condition) {
    if (!condition.equals(Term.TRUE)) {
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
      String alias = door.alias(column.source());
      return column.path().isEmpty() ? alias : alias + "." + column.path();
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

  int parameterCount() {
    return parameters.size();
  }

  void dropParametersFrom(int count) {
    parameters.subList(count, parameters.size()).clear();
  }

  private String bind(Object value) {
    if (value instanceof Float single) {
      // MariaDB would read 0.1f as the double 0.1, which no stored float equals.
      parameters.add(single.doubleValue());
      return "cast(?" + parameters.size() + " as Double)";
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
    StringJoiner parts =
        junction.all() ? new StringJoiner(" and ") : new StringJoiner(" or ", "(", ")");
    junction.parts().forEach(part -> parts.add(render(part)));
    return parts.toString();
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
    From from = door.open(source);
    String selected = render(select);
    restrict(from, where);
    door.close(from);
    return "(select " + selected + from.text() + ")";
  }
}
