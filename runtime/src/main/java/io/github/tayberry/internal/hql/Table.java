package io.github.tayberry.internal.hql;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One entry of a from clause.
 *
 * @param origin an entity's name, a path to a relation, or a subquery
 */
public record Table(Join join, Syntax origin, Syntax alias, @Nullable Syntax on) {
  /** The first entry of a from clause. */
  public static Table root(String entity, String alias) {
    return new Table(Join.NONE, named(entity), Syntax.text(alias), null);
  }

  /** A join along a relation of the rows at {@code owner}. */
  public static Table joined(Join join, String owner, String path, String alias) {
    return new Table(join, Syntax.path(owner, path), Syntax.text(alias), null);
  }

  /** The rows of a subquery. */
  public static Table derived(Join join, Syntax subquery, Syntax alias) {
    return new Table(join, subquery.parenthesized(), alias, null);
  }

  static Syntax named(String entity) {
    return Syntax.text(Renderer.quoted(entity));
  }

  public Table map(UnaryOperator<Syntax> change) {
    return new Table(
        join, change.apply(origin), change.apply(alias), on == null ? null : change.apply(on));
  }

  /** How an entry is attached to those before it. */
  public enum Join {
    NONE(" from "),
    INNER(" join "),
    LATERAL(" join lateral "),
    LEFT(" left join "),
    LEFT_FETCH(" left join fetch ");

    final String keyword;

    Join(String keyword) {
      this.keyword = keyword;
    }
  }
}
