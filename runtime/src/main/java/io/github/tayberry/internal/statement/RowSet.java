package io.github.tayberry.internal.statement;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import io.github.tayberry.internal.hql.From;
import io.github.tayberry.internal.hql.FromClauseBuilder;
import io.github.tayberry.internal.hql.SortKey;
import io.github.tayberry.internal.hql.Source;
import io.github.tayberry.internal.hql.Term;
import io.github.tayberry.internal.request.FieldExecution;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The filtered rows of a list, and the statements that can be made over them.
 *
 * @param parents the rows that own the lists, or null for a root list
 */
public record RowSet(Source.@Nullable Rows parents, Source source, Term where) {
  private static final int UNLIMITED = Integer.MAX_VALUE;

  public RowSet where(Term more) {
    return new RowSet(parents, source, Term.all(where, more));
  }

  /** A statement for a set that has at most one row. */
  public Statement unique(FieldExecution execution) {
    Statement statement = open(execution);
    statement.window(PageBounds.of(0, UNLIMITED));
    return statement;
  }

  /** A statement for all rows of every parent. */
  public Statement whole(FieldExecution execution, List<SortKey> order) {
    Statement statement = open(execution);
    if (!order.isEmpty()) {
      statement.endWithOrder(" order by " + statement.renderer().render(order));
    }
    return statement;
  }

  /** A statement with one tuple for each parent that has rows, to select aggregates in. */
  public Statement summary(FieldExecution execution) {
    Statement statement = open(execution);
    statement.window(PageBounds.of(0, UNLIMITED));
    if (parents != null) {
      statement.endWith(" group by " + parentKey(statement));
    }
    return statement;
  }

  /** A statement with a tuple for each parent that has a row. */
  public Statement probe(FieldExecution execution) {
    Statement statement = open(execution);
    statement.window(PageBounds.of(0, parents == null ? 1 : UNLIMITED));
    if (parents != null) {
      String key = parentKey(statement);
      statement.endWith(
          statement.blank(
              (bounds, oneParent) ->
                  oneParent ? " order by " + key + " limit 1" : " group by " + key));
    }
    return statement;
  }

  /**
   * A statement for one page of each parent's rows.
   *
   * @param carried terms to select that may depend on the parent or the collection
   */
  public Page page(
      FieldExecution execution, List<SortKey> order, int offset, int limit, List<Term> carried) {
    return page(execution, order, PageBounds.of(offset, limit), carried);
  }

  /** A statement for one page of each parent's rows, which can be run for other cuts too. */
  public Page page(
      FieldExecution execution, List<SortKey> order, PageBounds bounds, List<Term> carried) {
    return PageStatements.plan(execution, this, order, bounds, carried);
  }

  private String parentKey(Statement statement) {
    return requireNonNull(parents).key().stream()
        .map(statement.renderer()::render)
        .collect(joining(", "));
  }

  private Statement open(FieldExecution execution) {
    Statement statement = new Statement(execution);
    FromClauseBuilder fromClauses = statement.renderer().fromClauses();
    From from = parents == null ? fromClauses.open(source) : fromClauses.open(parents, source);
    statement.from(from);
    if (parents != null) {
      statement.groupedBy(statement.restrictToKeys(from, parents.key()));
    }
    statement.renderer().restrict(from, where);
    return statement;
  }

  /**
   * A page's statement.
   *
   * @param rows the source to select the rows' fields from
   * @param carried the carried terms, as the statement can select them
   */
  public record Page(Statement statement, Source.Rows rows, List<Term> carried) {}
}
