package io.github.tayberry.query;

import io.github.tayberry.internal.hql.EntityInfo;
import io.github.tayberry.internal.hql.RowQuery;
import io.github.tayberry.internal.hql.SortKey;
import io.github.tayberry.internal.hql.Source;
import io.github.tayberry.internal.hql.Term;
import io.github.tayberry.spi.value.ValueType;
import java.util.List;

/** For Tayberry's own packages: the terms behind the typed classes. Not for applications. */
public final class QueryInternals {
  private QueryInternals() {}

  public static Term term(Condition condition) {
    return condition.term();
  }

  public static Term term(Expression<?> expression) {
    return expression.term;
  }

  public static Condition condition(Term term) {
    return new Condition(term);
  }

  public static <V> ValueType<V> type(Expression<V> expression) {
    return expression.type;
  }

  public static boolean nullable(Expression<?> expression) {
    return expression.nullable;
  }

  public static Expression<?> value(Aggregate<?> aggregate) {
    return aggregate.value;
  }

  public static SortKey key(Sort sort) {
    return sort.key;
  }

  public static <V> SortKey key(
      Term term, ValueType<V> type, boolean nullable, Direction direction) {
    return new Expression<>(term, type, nullable).sort(direction).key;
  }

  public static Sort sort(SortKey key) {
    return new Sort(key);
  }

  public static Source.OfEntity source(EntityPaths<?> paths) {
    return paths.source();
  }

  public static EntityInfo info(Mapping<?, ?> mapping) {
    return mapping.info;
  }

  public static <P extends EntityPaths<?>> P paths(Mapping<?, P> mapping, Source.OfEntity source) {
    return mapping.paths(source);
  }

  public static RowQuery query(Select<?> select) {
    return select.query;
  }

  public static <T, P extends EntityPaths<T>> Select<T> select(
      Mapping<T, P> mapping, RowQuery query) {
    return new TypedSelect<>(mapping, query);
  }

  public static Source open(Elements<?> elements) {
    return elements.opener.get();
  }

  public static Object member(Elements<?> elements, Source source) {
    return elements.member.apply(source);
  }

  public static List<SortKey> order(Elements<?> elements, Source source) {
    return elements.order.apply(source);
  }
}
