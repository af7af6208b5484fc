package io.github.tayberry.internal.statement;

import static java.util.Objects.requireNonNull;

import io.github.tayberry.ApiException;
import io.github.tayberry.ErrorCode;
import io.github.tayberry.internal.hibernate.Failures;
import io.github.tayberry.internal.hql.Query;
import io.github.tayberry.internal.hql.Renderer;
import io.github.tayberry.internal.hql.Source;
import io.github.tayberry.internal.hql.Syntax;
import io.github.tayberry.internal.hql.Table;
import io.github.tayberry.internal.hql.Term;
import io.github.tayberry.internal.hql.Translator;
import io.github.tayberry.internal.request.FieldExecution;
import io.github.tayberry.internal.result.Errors;
import io.github.tayberry.internal.result.Failure;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The slow way to run a statement in which Hibernate could not read some value. The columns that
 * can fail are selected as text, and each distinct text is then read from one row that has it.
 */
final class UnreadableValues {
  private final FieldExecution execution;
  private final Translator translator;
  private final Map<Integer, Term.Column> columns = new LinkedHashMap<>();

  UnreadableValues(FieldExecution execution, Translator translator) {
    this.execution = execution;
    this.translator = translator;
  }

  /** Notes that the value at a position of the statement may be unreadable. */
  void watch(int position, Term term) {
    if (term instanceof Term.Column column && ownerOf(column) != null) {
      columns.put(position, column);
    }
  }

  boolean canExplain(RuntimeException failure) {
    return !columns.isEmpty() && Failures.isUnreadableValue(failure);
  }

  /**
   * The tuples that {@code run} gives for some items, with a {@link Failure} for each bad value.
   */
  List<Object[]> read(List<Syntax> items, Function<List<Syntax>, List<Object[]>> run) {
    List<Syntax> safe = new ArrayList<>(items);
    Map<Integer, int[]> keys = new HashMap<>();
    columns.forEach(
        (position, column) -> {
          safe.set(position, asText(items.get(position)));
          int start = safe.size();
          safe.addAll(translator.translate(requireNonNull(ownerOf(column)).key()));
          keys.put(position, IntStream.range(start, safe.size()).toArray());
        });
    List<Object[]> tuples = run.apply(safe);
    columns.forEach(
        (position, column) -> {
          Map<Object, Optional<Object>> values = new HashMap<>();
          for (Object[] tuple : tuples) {
            @Nullable Object[] cells = tuple;
            Object text = cells[position];
            if (text != null) {
              cells[position] =
                  values
                      .computeIfAbsent(
                          text,
                          first ->
                              valueOf(
                                  column, Key.in(tuple, requireNonNull(keys.get(position))), text))
                      .orElse(null);
            }
          }
        });
    return tuples;
  }

  private Optional<Object> valueOf(Term.Column column, Key row, Object text) {
    Source.OfEntity owner = requireNonNull(ownerOf(column));
    List<Table> from = new ArrayList<>(List.of(Table.root(owner.entity().type().getName(), "e")));
    Syntax path = Syntax.path("e", column.path());
    if (column.source() instanceof Source.Values values) {
      from.add(Table.joined(Table.Join.INNER, "e", values.collection().path(), "m"));
      path = column.path().isEmpty() ? Syntax.text("m") : Syntax.path("m", column.path());
    }
    // The second item keeps an array from being taken for the tuple.
    Query query = Query.of(List.of(path, Syntax.text("1")), from).and(equal(asText(path), text));
    for (int part = 0; part < row.parts().size(); part++) {
      query =
          query.and(
              equal(
                  Syntax.path("e", owner.entity().key().get(part).path()), row.parts().get(part)));
    }
    try {
      List<Object[]> found = execution.selects().run(query, Object[].class, settings -> {});
      return found.isEmpty()
          ? Optional.of(
              new Failure(
                  new ApiException(
                      ErrorCode.CONFLICT, "The value changed while it was read. Try again.")))
          : Optional.ofNullable(found.get(0)[0]);
    } catch (RuntimeException failure) {
      if (!Failures.isUnreadableValue(failure)) {
        throw failure;
      }
      return Optional.of(
          new Failure(
              Errors.unreadable(
                  failure,
                  "at "
                      + Renderer.render(path).hql()
                      + " of "
                      + owner.entity().type().getName()
                      + " "
                      + row.parts())));
    }
  }

  /** The entity whose key finds a column's value again. */
  private static Source.@Nullable OfEntity ownerOf(Term.Column column) {
    Source source =
        column.source() instanceof Source.Values values
            ? values.collection().owner()
            : column.source();
    return source instanceof Source.OfEntity entity ? entity : null;
  }

  private static Syntax asText(Syntax value) {
    return Syntax.between("cast(", value, " as String)");
  }

  private static Syntax equal(Syntax left, Object value) {
    return Syntax.equal(left, new Syntax.Parameter(value));
  }
}
