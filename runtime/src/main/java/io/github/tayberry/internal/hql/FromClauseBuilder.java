package io.github.tayberry.internal.hql;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * The one way for an entity to enter a statement: as its root, a member of a collection, or the
 * target of a join. Each way adds the row rule, so no query can forget it.
 */
public final class FromClauseBuilder {
  private final Renderer renderer;
  private final Environment environment;
  private final Map<Source, Placed> placed = new HashMap<>();
  private final Map<Source, Placed> foreignKeys = new HashMap<>();
  private int aliases;
  private boolean insideRule;

  FromClauseBuilder(Renderer renderer, Environment environment) {
    this.renderer = renderer;
    this.environment = environment;
  }

  /** Starts a from clause over the rows of {@code source} that the caller may see. */
  public From open(Source source) {
    Source.Collection collection = collectionOf(source);
    if (collection != null
        && collection.owner() instanceof Source.OfEntity owner
        && (owner.entity().guarded()
            || (source instanceof Source.Rows rows && rows.entity().guarded()))) {
      // Hibernate joins a soft-deleted collection twice when a subquery starts from it.
      Source.Rows again = new Source.Rows(owner.entity(), null, null);
      From from = openUnchecked(again);
      String alias = newAlias(source);
      from.append(" join " + alias(again) + "." + collection.path() + " " + alias);
      from.restrict(renderer.render(Term.sameRow(again, owner)));
      keepToLiveLinks(source, alias, from);
      admit(source, alias, from);
      return from;
    }
    String alias = newAlias(source);
    From from = new From(origin(source) + " " + alias);
    admit(source, alias, from);
    return from;
  }

  /**
   * Starts a from clause that pairs rows with their children. The parents came through the door in
   * an earlier statement, and the caller restricts them to the keys found there.
   */
  public From open(Source.Rows parents, Source children) {
    Source.Collection collection = collectionOf(children);
    if (children instanceof Source.Rows rows
        && collection != null
        && collection.inverse() != null
        && collection.owner().equals(parents)
        && parents.entity().hasExactKey()) {
      // The children hold their parent's key, so its table is joined only if more of it is used.
      String alias = newAlias(rows);
      From from = new From(rows.entity().type().getName() + " " + alias);
      foreignKeys.put(parents, new Placed(alias + "." + collection.inverse(), from));
      admit(rows, alias, from);
      return from;
    }
    From from = openUnchecked(parents);
    String alias = newAlias(children);
    from.append(" join " + origin(children) + " " + alias);
    if (collection == null) {
      from.append(" on 1 = 1");
    }
    keepToLiveLinks(children, alias, from);
    admit(children, alias, from);
    return from;
  }

  /**
   * Ends the join of a collection whose links may be restricted or soft-deleted. Without an on
   * clause Hibernate forgets that when only the member's key is used, and it joins a soft-deleted
   * collection with a left join.
   */
  private static void keepToLiveLinks(Source members, String alias, From from) {
    Source.Collection collection = collectionOf(members);
    if (collection != null
        && collection.owner() instanceof Source.OfEntity owner
        && owner.entity().guarded()) {
      from.append(" on 1 = 1");
      // "Is not null" would ask that of every column of an embeddable.
      from.restrict(
          members instanceof Source.Rows rows
              ? alias + "." + rows.entity().key().get(0).path() + " is not null"
              : "case when " + alias + " is null then 0 else 1 end = 1");
    }
  }

  /**
   * Starts a from clause over rows that have come through the door in this statement.
   *
   * @param sources those of the clause that admitted the rows, or a subquery of it and a {@link
   *     #joinByKey}
   */
  public From reopen(Source.Rows rows, String alias, String sources) {
    From from = new From(sources);
    placed.put(rows, new Placed(alias, from));
    return from;
  }

  /** A join to the rows whose keys a subquery, which used the door, selected. */
  public String joinByKey(Source.Rows rows, String alias, List<String> key) {
    StringJoiner on = new StringJoiner(" and ", " join " + origin(rows) + " " + alias + " on ", "");
    for (int part = 0; part < key.size(); part++) {
      on.add(alias + "." + rows.entity().key().get(part).path() + " = " + key.get(part));
    }
    return on.toString();
  }

  /** A column's path, which joins its source if need be. */
  String path(Term.Column column) {
    Placed reference = foreignKeys.get(column.source());
    String owner =
        reference != null && ((Source.Rows) column.source()).key().contains(column)
            ? reference.alias()
            : alias(column.source());
    return column.path().isEmpty() ? owner : owner + "." + column.path();
  }

  /** The alias of a source, which joins it if it is a relation that is not yet joined. */
  public String alias(Source source) {
    return place(source).alias();
  }

  /** Forgets a subquery's sources, so that its term can be rendered again elsewhere. */
  void close(From from) {
    placed.values().removeIf(entry -> entry.from() == from);
  }

  private Placed place(Source source) {
    Placed known = placed.get(source);
    if (known != null) {
      return known;
    }
    Placed foreignKey = foreignKeys.get(source);
    if (foreignKey != null && source instanceof Source.Rows parents) {
      Placed joined = new Placed(newAlias(source), foreignKey.from());
      placed.put(source, joined);
      String key = "." + parents.entity().key().get(0).path();
      String on = " on " + joined.alias() + key + " = " + foreignKey.alias() + key;
      joined.from().append(" join " + origin(parents) + " " + joined.alias() + on);
      return joined;
    }
    if (source instanceof Source.Reference reference) {
      // An explicit left join, because "t.genre.id" ignores or inner-joins a restricted target.
      Placed owner = place(reference.owner());
      Placed joined = new Placed(newAlias(source), owner.from());
      placed.put(source, joined);
      String on = joinCondition(reference, joined.alias());
      owner
          .from()
          .append(
              " left join " + owner.alias() + "." + reference.path() + " " + joined.alias() + on);
      return joined;
    }
    if (source instanceof Source.Subclass subclass) {
      // A join, because treat() can drop the rows of other subclasses.
      Placed joined = new Placed(newAlias(source), place(subclass.owner()).from());
      placed.put(source, joined);
      String on = renderer.render(Term.sameRow(subclass, subclass.owner()));
      joined
          .from()
          .append(
              " left join "
                  + subclass.entity().type().getName()
                  + " "
                  + joined.alias()
                  + " on "
                  + on);
      return joined;
    }
    throw new IllegalStateException(
        "A path was used outside the query that it belongs to. Use the paths that the method or"
            + " lambda was given, and do not keep them.");
  }

  private void admit(Source source, String alias, From from) {
    placed.put(source, new Placed(alias, from));
    if (!(source instanceof Source.Rows rows)) {
      return;
    }
    // The rule gets a source of its own so that its joins, which see all rows, are never shared.
    Source.Rows subject = new Source.Rows(rows.entity(), rows.view(), null);
    placed.put(subject, new Placed(alias, from));
    Term rule = ruleOf(subject);
    if (rows.collection() != null && rows.entity().guarded()) {
      Source.Rows asRoot = new Source.Rows(rows.entity(), rows.view(), null);
      rule = Term.all(rule, new Term.Exists(asRoot, Term.sameRow(asRoot, subject)));
    }
    if (!rule.equals(Term.TRUE)) {
      from.restrict(renderRule(rule));
    }
  }

  private String joinCondition(Source.Reference reference, String alias) {
    Source.Rows subject = new Source.Rows(reference.entity(), reference.view(), null);
    Term rule = ruleOf(subject);
    // Hibernate applies filters and tenants to a root, but not to the target of a relation.
    boolean needsRoot = reference.entity().guarded();
    if (!needsRoot && rule.equals(Term.TRUE)) {
      return "";
    }
    if (!needsRoot) {
      int firstParameter = renderer.parameterCount();
      From trial = new From("");
      placed.put(subject, new Placed(alias, trial));
      String direct = renderRule(rule);
      close(trial);
      if (trial.length() == 0) {
        return " on " + direct;
      }
      // The rule needs joins of its own, and an on clause can hold those only in a subquery.
      renderer.dropParametersFrom(firstParameter);
    }
    return " on "
        + renderRule(new Term.Exists(subject, Term.all(Term.sameRow(subject, reference), rule)));
  }

  private From openUnchecked(Source.Rows rows) {
    String alias = newAlias(rows);
    From from = new From(origin(rows) + " " + alias);
    placed.put(rows, new Placed(alias, from));
    return from;
  }

  private Term ruleOf(Source.Rows subject) {
    return insideRule ? Term.TRUE : environment.rule(subject);
  }

  private String renderRule(Term rule) {
    boolean outer = insideRule;
    insideRule = true;
    try {
      return renderer.render(rule);
    } finally {
      insideRule = outer;
    }
  }

  private String origin(Source source) {
    Source.Collection collection = collectionOf(source);
    return collection == null
        ? ((Source.OfEntity) source).entity().type().getName()
        : alias(collection.owner()) + "." + collection.path();
  }

  private static Source.@Nullable Collection collectionOf(Source source) {
    if (source instanceof Source.Values values) {
      return values.collection();
    }
    return source instanceof Source.Rows rows ? rows.collection() : null;
  }

  /** An alias that nothing else in the statement has. */
  public String newAlias(Source source) {
    return (source instanceof Source.OfEntity ? "e" : "v") + aliases++;
  }

  private record Placed(String alias, From from) {}
}
