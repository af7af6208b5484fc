package io.github.tayberry.internal.fetch;

import io.github.tayberry.ApiException;
import io.github.tayberry.ErrorCode;
import io.github.tayberry.internal.hql.Source;
import io.github.tayberry.internal.hql.Term;
import io.github.tayberry.internal.operation.Selection;
import io.github.tayberry.internal.request.FieldExecution;
import io.github.tayberry.internal.result.Failure;
import io.github.tayberry.internal.statement.Key;
import io.github.tayberry.internal.statement.Statement;
import io.github.tayberry.spi.plan.EntityType;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads the selected fields of entities that are known by a key or a unique attribute. */
public final class KeyReader implements ListReader {
  private final Statement statement;
  private final Loads following = new Loads();
  private final TupleReader row;
  private final Set<Key> stored = new HashSet<>();

  KeyReader(
      FieldExecution execution,
      Selection selection,
      EntityType<?, ?> type,
      Function<Source.Rows, List<Term>> key) {
    this(execution, selection, type, key, rows -> Term.TRUE);
  }

  public KeyReader(
      FieldExecution execution,
      Selection selection,
      EntityType<?, ?> type,
      Function<Source.Rows, List<Term>> key,
      Function<Source.Rows, Term> where) {
    Source.Rows rows = new Source.Rows(type.entity(), type, null);
    this.statement = Statement.byKey(execution, rows, key.apply(rows), where.apply(rows));
    this.row = new ColumnPlanner(execution, statement, following).entity(selection, type, rows);
  }

  /** Says that a primary key's row is stored, so that it need not be read for that key alone. */
  void noteStored(Key key) {
    stored.add(key);
  }

  @Override
  public Function<Key, @Nullable Object> read(List<Key> keys) {
    Map<Key, List<Object[]>> known = stored.containsAll(keys) ? statement.fromKeys(keys) : null;
    Map<Key, List<Object[]>> tuples = known != null ? known : statement.find(keys);
    stored.clear();
    return key -> {
      List<Object[]> found = tuples.get(key);
      if (found != null && found.size() > 1) {
        return new Failure(new ApiException(ErrorCode.CONFLICT, "Several rows have this key."));
      }
      return found == null ? null : row.read(found.get(0));
    };
  }

  @Override
  public List<Statement> statements() {
    return List.of(statement);
  }

  @Override
  public Loads following() {
    return following;
  }
}
