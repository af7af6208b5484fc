package io.github.tayberry.query;

import io.github.tayberry.internal.hql.SortKey;
import io.github.tayberry.internal.hql.Source;
import io.github.tayberry.internal.hql.Term;
import io.github.tayberry.spi.value.ValueTypes;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * The members of an element collection, or the entries of a map.
 *
 * @param <E> the expression or paths of one member
 */
public final class Elements<E> {
  final Supplier<Source> opener;
  final Function<Source, E> member;
  final Function<Source, List<SortKey>> order;

  Elements(
      Supplier<Source> opener, Function<Source, E> member, Function<Source, List<SortKey>> order) {
    this.opener = opener;
    this.member = member;
    this.order = order;
  }

  /** Holds where there is a member. */
  public Condition exists() {
    return any(each -> Condition.always());
  }

  /** Holds where some member meets the condition. */
  public Condition any(Function<E, Condition> condition) {
    Source source = opener.get();
    return new Condition(new Term.Exists(source, condition.apply(member.apply(source)).term()));
  }

  /** The number of members. */
  public NumberExpression<Integer> count() {
    return new NumberExpression<>(
        new Term.Subquery(opener.get(), Term.of("count(*)"), Term.TRUE), ValueTypes.INTEGER, false);
  }

  /** Listed in this order, in place of any earlier one. */
  public Elements<E> orderBy(Function<E, List<Sort>> sorts) {
    return new Elements<>(
        opener,
        member,
        source -> sorts.apply(member.apply(source)).stream().map(sort -> sort.key).toList());
  }
}
