package io.github.tayberry.internal.statement;

import io.github.tayberry.internal.hql.FromClause;
import io.github.tayberry.internal.hql.FromClauseBuilder;
import io.github.tayberry.internal.hql.Query;
import io.github.tayberry.internal.hql.Source;
import io.github.tayberry.internal.hql.Syntax;
import io.github.tayberry.internal.hql.Term;
import io.github.tayberry.internal.hql.Translator;
import io.github.tayberry.internal.request.FieldExecution;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The rows that a statement reads, before anything is selected from them.
 *
 * @param key what each run restricts to its keys: the parents', the rows' own, or nothing
 */
record Scan(
    FieldExecution execution,
    Translator translator,
    FromClause from,
    List<Syntax> key,
    Syntax filter) {
  /**
   * @param parents the rows that own the lists, or null to start from the source itself
   */
  static Scan of(
      FieldExecution execution,
      Source.@Nullable Rows parents,
      Source source,
      List<Term> key,
      Term filter) {
    Translator translator = new Translator(execution);
    FromClauseBuilder fromClauses = translator.fromClauses();
    FromClause from =
        parents == null ? fromClauses.open(source) : fromClauses.open(parents, source);
    return new Scan(
        execution, translator, from, translator.translate(key), translator.translate(filter));
  }

  Query select(List<Syntax> items, Syntax keys) {
    return from.select(items).and(keys, filter);
  }
}
