package io.github.tayberry.internal.hql;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Writes a test against many values, never as one long chain of "or", which overflows parsers. */
final class InList {
  private static final int LONGEST_CHAIN = 100;

  private InList() {}

  static Term of(List<Term> columns, List<List<Object>> rows) {
    if (columns.size() == 1) {
      return onOne(columns.get(0), rows.stream().map(row -> row.get(0)).toList());
    }
    // Not "(a, b) in (...)": in a row value Hibernate binds without the attribute's converter.
    int last = columns.size() - 1;
    Map<List<Object>, List<Object>> byPrefix = new LinkedHashMap<>();
    rows.forEach(
        row ->
            byPrefix
                .computeIfAbsent(row.subList(0, last), prefix -> new ArrayList<>())
                .add(row.get(last)));
    List<Term> alternatives = new ArrayList<>();
    byPrefix.forEach(
        (prefix, endings) ->
            alternatives.add(
                Term.all(
                    Term.all(
                        IntStream.range(0, last)
                            .mapToObj(part -> equal(columns.get(part), prefix.get(part)))
                            .toList()),
                    onOne(columns.get(last), endings))));
    return any(alternatives);
  }

  private static Term onOne(Term column, List<Object> values) {
    if (values.size() <= 1 || values.stream().anyMatch(Translator::isFinerThanJdbc)) {
      return any(values.stream().map(value -> equal(column, value)).toList());
    }
    if (values.get(0) instanceof Float) {
      // Widened for the reason that Translator widens a single float.
      return Term.compare(
          Term.of("cast({0} as Double)", column),
          "in",
          new Term.Value(values.stream().map(value -> ((Float) value).doubleValue()).toList()));
    }
    return Term.compare(column, "in", new Term.Value(values));
  }

  private static Term equal(Term column, Object value) {
    return Term.equal(column, new Term.Value(value));
  }

  private static Term any(List<Term> alternatives) {
    if (alternatives.size() <= LONGEST_CHAIN) {
      return Term.any(alternatives);
    }
    List<Term> chains = new ArrayList<>();
    for (int start = 0; start < alternatives.size(); start += LONGEST_CHAIN) {
      // The template keeps the chain's parentheses, which a junction would flatten.
      chains.add(
          Term.of(
              "{0}",
              Term.any(
                  alternatives.subList(
                      start, Math.min(alternatives.size(), start + LONGEST_CHAIN)))));
    }
    return any(chains);
  }
}
