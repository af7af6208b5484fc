package io.github.tayberry.spi.plan;

import io.github.tayberry.internal.hql.EntityInfo;
import io.github.tayberry.internal.hql.RowQuery;
import io.github.tayberry.internal.hql.SortKey;
import io.github.tayberry.internal.hql.Source;
import io.github.tayberry.internal.hql.Term;
import io.github.tayberry.query.ComparableExpression;
import io.github.tayberry.query.DateExpression;
import io.github.tayberry.query.DateTimeExpression;
import io.github.tayberry.query.Elements;
import io.github.tayberry.query.EmbeddedPaths;
import io.github.tayberry.query.EntityPaths;
import io.github.tayberry.query.Expression;
import io.github.tayberry.query.MapEntry;
import io.github.tayberry.query.Mapping;
import io.github.tayberry.query.NumberExpression;
import io.github.tayberry.query.Paths;
import io.github.tayberry.query.QueryInternals;
import io.github.tayberry.query.TextExpression;
import io.github.tayberry.query.TimeExpression;
import io.github.tayberry.query.TypedSelect;
import io.github.tayberry.spi.query.Place;
import io.github.tayberry.spi.value.ValueType;
import io.github.tayberry.spi.value.ValueTypes;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Makes the expressions and queries that a paths class returns. */
public final class Attributes {
  private Attributes() {}

  /** An entity's mapping. */
  public static <T, P extends EntityPaths<T>> Mapping<T, P> entity(
      Class<T> type, Function<Place, P> paths, EntityInfo.KeyPart... key) {
    return QueryInternals.mapping(type, new EntityInfo(type, List.of(key), false), paths);
  }

  /** The mapping of an entity that has a Hibernate filter, a tenant or soft deletes. */
  public static <T, P extends EntityPaths<T>> Mapping<T, P> guardedEntity(
      Class<T> type, Function<Place, P> paths, EntityInfo.KeyPart... key) {
    return QueryInternals.mapping(type, new EntityInfo(type, List.of(key), true), paths);
  }

  /** A query for every row of an entity. */
  public static <T, P extends EntityPaths<T>> TypedSelect<T, P> select(Mapping<T, P> mapping) {
    return members(mapping, null);
  }

  /** One column of a key. */
  public static EntityInfo.KeyPart key(String path, ValueType<?> type) {
    return new EntityInfo.KeyPart(path, type);
  }

  /** An attribute that can be null. */
  public static Slot nullable(Paths owner, String attribute) {
    return new Slot(placeOf(owner, attribute).column(), true);
  }

  /** An attribute that is never null where its owner exists. */
  public static Slot required(Paths owner, String attribute) {
    return new Slot(placeOf(owner, attribute).column(), QueryInternals.place(owner).optional());
  }

  /** An embeddable. */
  public static <P extends EmbeddedPaths> P embedded(
      Paths owner, String attribute, Function<Place, P> paths) {
    return paths.apply(placeOf(owner, attribute));
  }

  /** A to-one relation. */
  public static <T, P extends EntityPaths<T>> P toOne(
      Paths owner, String attribute, Mapping<T, P> target) {
    Place place = placeOf(owner, attribute);
    return QueryInternals.paths(
        target,
        new Source.Reference(place.source(), place.path(), QueryInternals.info(target), null));
  }

  /** A to-many relation. */
  public static <T, P extends EntityPaths<T>> TypedSelect<T, P> toMany(
      Paths owner, String attribute, Mapping<T, P> target) {
    return members(target, collection(owner, attribute));
  }

  /** A to-many relation whose members are exactly the rows that refer to the owner. */
  public static <T, P extends EntityPaths<T>> TypedSelect<T, P> toMany(
      Paths owner, String attribute, Mapping<T, P> target, String inverse) {
    Place place = placeOf(owner, attribute);
    return members(target, new Source.Collection(place.source(), place.path(), inverse));
  }

  /** A to-many relation with an order column. */
  public static <T, P extends EntityPaths<T>> TypedSelect<T, P> indexedToMany(
      Paths owner, String attribute, Mapping<T, P> target) {
    RowQuery rows = QueryInternals.query(toMany(owner, attribute, target));
    return QueryInternals.select(target, rows.orderBy((source, environment) -> byIndex(source)));
  }

  /** An element collection of basic values, listed by value. */
  public static <E extends Expression<?>> Elements<E> values(
      Paths owner, String attribute, Function<Slot, E> value) {
    Function<Source, E> member = source -> value.apply(new Slot(Term.self(source), false));
    return QueryInternals.elements(
        opener(owner, attribute), member, source -> ascending(member.apply(source)));
  }

  /** An element collection of embeddables, in no order until it is given one. */
  public static <P extends EmbeddedPaths> Elements<P> embeddables(
      Paths owner, String attribute, Function<Place, P> paths) {
    return QueryInternals.elements(
        opener(owner, attribute),
        source -> paths.apply(new Place(source, "")),
        source -> List.of());
  }

  /** The entities that are the values of a map. */
  public static <T, P extends EntityPaths<T>> Elements<P> entities(
      Paths owner, String attribute, Mapping<T, P> target) {
    return QueryInternals.elements(
        () -> new Source.Rows(QueryInternals.info(target), null, collection(owner, attribute)),
        source -> QueryInternals.paths(target, (Source.Rows) source),
        source -> List.of());
  }

  /** An element collection in the order of its order column. */
  public static <E> Elements<E> indexed(Elements<E> elements) {
    return QueryInternals.elements(
        () -> QueryInternals.open(elements),
        source -> QueryInternals.member(elements, source),
        Attributes::byIndex);
  }

  /** The entries of a map, listed by key. */
  public static <K, V> Elements<MapEntry<K, V>> entries(ValueType<K> keyType, Elements<V> values) {
    Function<Source, Expression<K>> key =
        source -> new Slot(Term.of("key({0})", Term.self(source)), false).value(keyType);
    return QueryInternals.elements(
        () -> QueryInternals.open(values),
        source -> new MapEntry<>(key.apply(source), QueryInternals.member(values, source)),
        source -> ascending(key.apply(source)));
  }

  private static Place placeOf(Paths owner, String attribute) {
    return QueryInternals.place(owner).child(attribute);
  }

  private static <T, P extends EntityPaths<T>> TypedSelect<T, P> members(
      Mapping<T, P> mapping, Source.@Nullable Collection collection) {
    return QueryInternals.select(mapping, RowQuery.over(QueryInternals.info(mapping), collection));
  }

  private static List<SortKey> ascending(Expression<?> value) {
    return List.of(QueryInternals.key(value.asc()));
  }

  private static List<SortKey> byIndex(Source source) {
    Term index = Term.position(source);
    return List.of(new SortKey(index, ValueTypes.INTEGER, false, false, false, "index"));
  }

  private static Supplier<Source> opener(Paths owner, String attribute) {
    return () -> new Source.Values(collection(owner, attribute));
  }

  private static Source.Collection collection(Paths owner, String attribute) {
    Place place = placeOf(owner, attribute);
    return new Source.Collection(place.source(), place.path(), null);
  }

  /** A column that has yet to be given its kind of expression. */
  public static final class Slot {
    private final Term term;
    private final boolean nullable;

    private Slot(Term term, boolean nullable) {
      this.term = term;
      this.nullable = nullable;
    }

    /** As text. */
    public TextExpression text() {
      return text(ValueTypes.STRING);
    }

    /** As text in a column that needs some care. */
    public TextExpression text(ValueType<String> type) {
      return QueryInternals.text(term, type, nullable);
    }

    /** As a number. */
    public <N extends Number> NumberExpression<N> number(ValueType<N> type) {
      return QueryInternals.number(term, type, nullable);
    }

    /** As a date. */
    public <V> DateExpression<V> date(ValueType<V> type) {
      return QueryInternals.date(term, type, nullable);
    }

    /** As a time of day. */
    public <V> TimeExpression<V> time(ValueType<V> type) {
      return QueryInternals.time(term, type, nullable);
    }

    /** As a date with a time of day. */
    public <V> DateTimeExpression<V> dateTime(ValueType<V> type) {
      return QueryInternals.dateTime(term, type, nullable);
    }

    /** As a value that has an order. */
    public <V> ComparableExpression<V> comparable(ValueType<V> type) {
      return QueryInternals.comparable(term, type, nullable);
    }

    /** As a value that can only be tested for equality. */
    public <V> Expression<V> value(ValueType<V> type) {
      return QueryInternals.expression(term, type, nullable);
    }
  }
}
