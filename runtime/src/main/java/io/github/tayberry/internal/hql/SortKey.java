package io.github.tayberry.internal.hql;

import io.github.tayberry.spi.value.ValueType;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * One step of an order.
 *
 * @param label names the sorted value in a cursor's fingerprint, so it must not change between
 *     releases
 */
public record SortKey(
    Term term,
    ValueType<?> type,
    boolean nullable,
    boolean descending,
    boolean nullsFirst,
    String label) {

  /** The ascending order of a source's key. */
  public static List<SortKey> keyOf(Source.OfEntity source) {
    List<SortKey> keys = new ArrayList<>();
    for (EntityInfo.KeyPart part : source.entity().key()) {
      Term column = new Term.Column(source, part.path());
      keys.add(new SortKey(column, part.type(), false, false, false, part.path()));
    }
    return keys;
  }

  /** An order made total by the source's key, with no value in it twice. */
  public static List<SortKey> total(List<SortKey> order, Source.OfEntity source) {
    Map<Term, SortKey> distinct = new LinkedHashMap<>();
    order.forEach(key -> distinct.putIfAbsent(key.term(), key));
    keyOf(source).forEach(key -> distinct.putIfAbsent(key.term(), key));
    return List.copyOf(distinct.values());
  }

  /** The attribute path of a term, or a fixed word for a computed one. */
  public static String labelOf(Term term) {
    if (!(term instanceof Term.Column column)) {
      return "computed";
    }
    String label = column.path();
    Source source = column.source();
    while (source instanceof Source.Reference reference) {
      label = reference.path() + "." + label;
      source = reference.owner();
    }
    return label;
  }

  /** Whether nulls can come after every value. */
  public boolean endsWithNulls() {
    return nullable && !nullsFirst;
  }

  public SortKey reversed() {
    return new SortKey(term, type, nullable, !descending, !nullsFirst, label);
  }

  /** This step in a statement's tree, where {@code value} stands for its term. */
  public Ordering ordering(Syntax value) {
    return new Ordering(value, descending, nullable, nullsFirst);
  }

  /** The same step over another term. */
  public SortKey over(Term other) {
    return new SortKey(other, type, nullable, descending, nullsFirst, label);
  }

  /** This step with a null where {@code row} does not hold, whatever would be computed there. */
  public SortKey onlyWhere(Term row) {
    return new SortKey(
        Term.of("case when {0} then {1} end", row, term),
        type,
        true,
        descending,
        nullsFirst,
        label);
  }

  public SortKey labelled(String newLabel) {
    return new SortKey(term, type, nullable, descending, nullsFirst, newLabel);
  }
}
