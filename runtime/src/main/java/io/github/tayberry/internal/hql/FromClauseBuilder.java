package io.github.tayberry.internal.hql;

import io.github.tayberry.internal.hql.Table.Join;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The one way for an entity to enter a statement: as its root, a member of a collection, or the
 * target of a join. Each way adds the row rule, so no query can forget it.
 */
public final class FromClauseBuilder {
  private final Translator translator;
  private final Environment environment;
  private final Map<Source, Placed> placed = new HashMap<>();
  private final Map<Source, ByForeignKey> foreignKeys = new HashMap<>();
  private final Map<Source.Reference, Boolean> neverHidden = new HashMap<>();
  private final Set<FromClause> overCollections = new HashSet<>();
  private final List<Source> entered = new ArrayList<>();
  private int aliases;
  private boolean insideRule;
  private boolean showing;

  FromClauseBuilder(Translator translator, Environment environment) {
    this.translator = translator;
    this.environment = environment;
  }

  /** Starts a from clause over the rows of {@code source} that the caller may see. */
  public FromClause open(Source source) {
    Source.Collection collection = source.collection();
    if (collection != null
        && collection.owner() instanceof Source.OfEntity owner
        && (owner.entity().guarded()
            || (source instanceof Source.Rows rows && rows.entity().guarded()))) {
      // Hibernate joins a soft-deleted collection twice when a subquery starts from it.
      Source.Rows again = new Source.Rows(owner.entity(), null, null);
      FromClause from = openUnchecked(again);
      from.restrict(translator.translate(Term.sameRow(again, owner)));
      joinMembers(source, new Syntax.Path(alias(again), collection.path(), null), from);
      return from;
    }
    Syntax alias = newAlias(source);
    if (source instanceof Source.Rows rows
        && collection != null
        && collection.inverse() != null
        && collection.owner() instanceof Source.OfEntity owner
        && owner.entity().hasExactKey()) {
      // This needs only the owner's key, so the owner may not have to be joined.
      FromClause from = startAt(nameOf(rows), alias);
      from.restrict(
          Syntax.equal(
              keyThrough(rows, alias, collection.inverse(), owner),
              translator.translate(owner.key().get(0))));
      admit(rows, alias, from);
      return from;
    }
    FromClause from = startAt(origin(source), alias);
    if (collection != null) {
      overCollections.add(from);
    }
    admit(source, alias, from);
    return from;
  }

  /**
   * Starts a from clause that pairs rows with their children. An earlier statement applied the
   * parents' row rule, and the caller restricts them to the keys that it found.
   */
  public FromClause open(Source.Rows parents, Source children) {
    Source.Collection collection = children.collection();
    if (children instanceof Source.Rows rows
        && collection != null
        && collection.inverse() != null
        && collection.owner().equals(parents)
        && parents.entity().hasExactKey()) {
      // The children hold their parent's key, so its table is joined only if more of it is used.
      Syntax alias = newAlias(rows);
      FromClause from = startAt(nameOf(rows), alias);
      foreignKeys.put(
          parents, new ByForeignKey(keyThrough(rows, alias, collection.inverse(), parents), from));
      admit(rows, alias, from);
      return from;
    }
    FromClause from = openUnchecked(parents);
    joinMembers(children, origin(children), from);
    return from;
  }

  /**
   * Gives the rows of {@code admitted}, which have their row rule, a second source with joins of
   * its own. Those are kept in the clause that is returned, which has no root.
   */
  public FromClause branch(Source.Rows admitted, Source.Rows second) {
    FromClause joins = new FromClause();

    placed.put(second, new Placed(alias(admitted), joins));
    return joins;
  }

  /** Starts a from clause with no rule, over rows whose keys an earlier statement found. */
  public FromClause openUnchecked(Source.Rows rows) {
    Syntax alias = newAlias(rows);
    FromClause from = startAt(origin(rows), alias);
    placed.put(rows, new Placed(alias, from));
    return from;
  }

  /** A join to the rows whose keys a subquery selected with their row rule. */
  public Table joinByKey(Source.Rows rows, Syntax alias, List<Syntax> key) {
    List<Syntax> equal = new ArrayList<>();
    for (int part = 0; part < key.size(); part++) {
      equal.add(Syntax.equal(keyPart(rows, alias, part), key.get(part)));
    }
    return new Table(Join.INNER, nameOf(rows), alias, new Syntax.Junction(true, equal));
  }

  /** Every source that has been given an alias so far, in subqueries too. */
  public List<Source> entered() {
    return Collections.unmodifiableList(entered);
  }

  /** The alias of a source, which joins it if it is a relation that is not yet joined. */
  public Syntax alias(Source source) {
    return place(source).alias();
  }

  /** An alias that nothing else in the statement has. */
  public Syntax newAlias(Source source) {
    entered.add(source);
    return Syntax.text((source instanceof Source.OfEntity ? "e" : "v") + aliases++);
  }

  /** A column's path, which joins its source if need be. */
  Syntax path(Term.Column column) {
    Source source = column.source();
    if (source instanceof Source.OfEntity rows
        && rows.entity().key().get(0).path().equals(column.path())) {
      ByForeignKey parent = foreignKeys.get(source);
      if (parent != null) {
        return parent.key();
      }
      if (source instanceof Source.Reference reference
          && (!showing || reference.entity().hasExactKey())
          && isNeverHidden(reference)) {
        return foreignKeyOf(reference);
      }
    }
    return column.path().isEmpty()
        ? alias(source)
        : new Syntax.Path(alias(source), column.path(), entityOf(source));
  }

  Syntax showing(Supplier<Syntax> translation) {
    showing = true;
    try {
      return translation.get();
    } finally {
      showing = false;
    }
  }

  /** Forgets a subquery's sources, so that its term can be translated again elsewhere. */
  void close(FromClause from) {
    placed.values().removeIf(entry -> entry.from() == from);
  }

  private void joinMembers(Source members, Syntax origin, FromClause from) {
    Syntax alias = newAlias(members);
    Source.Collection collection = members.collection();
    // Links may be restricted or soft-deleted. Without an on clause Hibernate forgets that when
    // only the member's key is used, and it joins a soft-deleted collection with a left join.
    boolean hidesLinks =
        collection != null
            && collection.owner() instanceof Source.OfEntity owner
            && owner.entity().guarded();
    from.add(
        Join.INNER, origin, alias, collection == null || hidesLinks ? Syntax.Junction.TRUE : null);
    if (hidesLinks) {
      // "Is not null" would ask that of every column of an embeddable.
      from.restrict(
          members instanceof Source.Rows rows
              ? keyPart(rows, alias, 0).then(" is not null")
              : Syntax.between("case when ", alias, " is null then 0 else 1 end = 1"));
    }
    admit(members, alias, from);
  }

  private Placed place(Source source) {
    Placed known = placed.get(source);
    if (known != null) {
      return known;
    }
    ByForeignKey foreignKey = foreignKeys.get(source);
    if (foreignKey != null && source instanceof Source.Rows parents) {
      Placed joined = placeIn(foreignKey.from(), source);
      Syntax on = Syntax.equal(keyPart(parents, joined.alias(), 0), foreignKey.key());
      joined.from().add(Join.INNER, origin(parents), joined.alias(), on);
      return joined;
    }
    if (source instanceof Source.Reference reference) {
      // An explicit left join, because "t.genre.id" ignores or inner-joins a restricted target.
      Placed owner = place(reference.owner());
      Placed joined = placeIn(owner.from(), source);
      if (isNeverHidden(reference) && !overCollections.contains(owner.from())) {
        // By the key alone. A page's subquery can hand that on, and Hibernate then goes on reading
        // the key from the owner's table. It fails on such a join in a subquery over a collection.
        Syntax on = Syntax.equal(keyPart(reference, joined.alias(), 0), foreignKeyOf(reference));
        joined.from().add(Join.LEFT, nameOf(reference), joined.alias(), on);
      } else {
        Syntax on = isNeverHidden(reference) ? null : joinCondition(reference, joined.alias());
        Syntax relation =
            new Syntax.Path(owner.alias(), reference.path(), entityOf(reference.owner()));
        joined.from().add(Join.LEFT, relation, joined.alias(), on);
      }
      return joined;
    }
    if (source instanceof Source.Subclass subclass) {
      // A join, because treat() can drop the rows of other subclasses.
      Placed joined = placeIn(place(subclass.owner()).from(), source);
      Syntax on = translator.translate(Term.sameRow(subclass, subclass.owner()));
      joined.from().add(Join.LEFT, nameOf(subclass), joined.alias(), on);
      return joined;
    }
    throw new IllegalStateException(
        "A path was used outside the query that it belongs to. Use the paths that the method or"
            + " lambda was given, and do not keep them.");
  }

  /** Whether the caller sees every row that a reference's foreign key can hold the key of. */
  private boolean isNeverHidden(Source.Reference reference) {
    Boolean known = neverHidden.get(reference);
    if (known == null) {
      known =
          reference.owner() instanceof Source.OfEntity owner
              && !reference.entity().guarded()
              && reference.entity().key().size() == 1
              && environment.storage().hasSoundKey(owner.entity().type(), reference.path())
              && ruleOf(new Source.Rows(reference.entity(), reference.view(), null))
                  .equals(Term.TRUE);
      neverHidden.put(reference, known);
    }
    return known;
  }

  private Syntax foreignKeyOf(Source.Reference reference) {
    return keyThrough(reference.owner(), alias(reference.owner()), reference.path(), reference);
  }

  /** The key of a relation's target, which Hibernate reads from the foreign key. */
  private static Syntax keyThrough(
      Source owner, Syntax alias, String relation, Source.OfEntity target) {
    return new Syntax.Path(
        alias, relation + "." + target.entity().key().get(0).path(), entityOf(owner));
  }

  private static Syntax keyPart(Source.OfEntity rows, Syntax alias, int part) {
    return new Syntax.Path(alias, rows.entity().key().get(part).path(), entityOf(rows));
  }

  private static @Nullable Class<?> entityOf(Source source) {
    return source instanceof Source.OfEntity rows ? rows.entity().type() : null;
  }

  private Placed placeIn(FromClause from, Source source) {
    Placed joined = new Placed(newAlias(source), from);
    placed.put(source, joined);
    return joined;
  }

  private void admit(Source source, Syntax alias, FromClause from) {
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
    from.restrict(translateRule(rule));
  }

  private @Nullable Syntax joinCondition(Source.Reference reference, Syntax alias) {
    Source.Rows subject = new Source.Rows(reference.entity(), reference.view(), null);
    Term rule = ruleOf(subject);
    // Hibernate applies filters and tenants to a root, but not to the target of a relation.
    if (!reference.entity().guarded()) {
      if (rule.equals(Term.TRUE)) {
        return null;
      }
      FromClause joins = new FromClause();
      placed.put(subject, new Placed(alias, joins));
      Syntax direct = translateRule(rule);
      close(joins);
      // An on clause can hold a rule's own joins only in a subquery.
      if (joins.tables().isEmpty()) {
        return direct;
      }
    }
    return translateRule(
        new Term.Exists(subject, Term.all(Term.sameRow(subject, reference), rule)));
  }

  private static FromClause startAt(Syntax origin, Syntax alias) {
    FromClause from = new FromClause();
    from.add(Join.NONE, origin, alias, null);
    return from;
  }

  private Term ruleOf(Source.Rows subject) {
    return insideRule ? Term.TRUE : environment.rule(subject);
  }

  private Syntax translateRule(Term rule) {
    boolean outer = insideRule;
    insideRule = true;
    try {
      return translator.translate(rule);
    } finally {
      insideRule = outer;
    }
  }

  private Syntax origin(Source source) {
    Source.Collection collection = source.collection();
    return collection == null
        ? nameOf((Source.OfEntity) source)
        : new Syntax.Path(alias(collection.owner()), collection.path(), null);
  }

  private static Syntax nameOf(Source.OfEntity source) {
    return Table.named(source.entity().type().getName());
  }

  private record Placed(Syntax alias, FromClause from) {}

  /** Parents that are known only by the key that their children hold. */
  private record ByForeignKey(Syntax key, FromClause from) {}
}
