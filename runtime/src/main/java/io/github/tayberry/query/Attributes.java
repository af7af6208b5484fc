package io.github.tayberry.query;

import io.github.tayberry.internal.hql.EntityInfo;
import io.github.tayberry.internal.hql.RowQuery;
import io.github.tayberry.internal.hql.SortKey;
import io.github.tayberry.internal.hql.Source;
import io.github.tayberry.internal.hql.Term;
import io.github.tayberry.spi.value.ValueType;
import io.github.tayberry.spi.value.ValueTypes;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/** For generated code: makes the expressions and queries that a paths class returns. */
public final class Attributes {
  private Attributes() {}

  /** An entity's mapping. */
  public static <T, P extends EntityPaths<T>> Mapping<T, P> entity(
      Class<T> type, Function<Place, P> paths, EntityInfo.KeyPart... key) {
    return new Mapping<>(type, new EntityInfo(type, List.of(key), false), paths);
  }

  /** The mapping of an entity that has a Hibernate filter, a tenant or soft deletes. */
  public static <T, P extends EntityPaths<T>> Mapping<T, P> guardedEntity(
      Class<T> type, Function<Place, P> paths, EntityInfo.KeyPart... key) {
    return new Mapping<>(type, new EntityInfo(type, List.of(key), true), paths);
  }

  /** One column of a key. */
  public static EntityInfo.KeyPart key(String path, ValueType<?> type) {
    return new EntityInfo.KeyPart(path, type);
  }

  /** An attribute that can be null. */
  public static Slot nullable(Paths owner, String attribute) {
    return new Slot(owner.place.child(attribute).column(), true);
  }

  /** An attribute that is never null where its owner exists. */
  public static Slot required(Paths owner, String attribute) {
    return new Slot(owner.place.child(attribute).column(), owner.place.optional());
  }

  /** An embeddable. */
  public static <P extends EmbeddedPaths> P embedded(
      Paths owner, String attribute, Function<Place, P> paths) {
    return paths.apply(owner.place.child(attribute));
  }

  /** A to-one relation. */
  public static <T, P extends EntityPaths<T>> P toOne(
      Paths owner, String attribute, Mapping<T, P> target) {
    Place place = owner.place.child(attribute);
    return target.paths(new Source.Reference(place.source, place.path, target.info, null));
  }

  /** A to-many relation. */
  public static <T, P extends EntityPaths<T>> TypedSelect<T, P> toMany(
      Paths owner, String attribute, Mapping<T, P> target) {
    return new TypedSelect<>(target, RowQuery.over(target.info, collection(owner, attribute)));
  }

  /** A to-many relation whose members are exactly the rows that refer to the owner. */
  public static <T, P extends EntityPaths<T>> TypedSelect<T, P> toMany(
      Paths owner, String attribute, Mapping<T, P> target, String inverse) {
    Place place = owner.place.child(attribute);
    return new TypedSelect<>(
        target,
        RowQuery.over(target.info, new Source.Collection(place.source, place.path, inverse)));
  }

  /** A to-many relation with an order column. */
  public static <T, P extends EntityPaths<T>> TypedSelect<T, P> indexedToMany(
      Paths owner, String attribute, Mapping<T, P> target) {
    TypedSelect<T, P> rows = toMany(owner, attribute, target);
    return rows.with(rows.query.orderBy((source, environment) -> byIndex(source)));
  }

  /** An element collection of basic values, listed by value. */
  public static <E extends Expression<?>> Elements<E> values(
      Paths owner, String attribute, Function<Slot, E> value) {
    Function<Source, E> member = source -> value.apply(new Slot(Term.self(source), false));
    return new Elements<>(
        opener(owner, attribute), member, source -> List.of(member.apply(source).asc().key));
  }

  /** An element collection of embeddables, in no order until it is given one. */
  public static <P extends EmbeddedPaths> Elements<P> embeddables(
      Paths owner, String attribute, Function<Place, P> paths) {
    return new Elements<>(
        opener(owner, attribute),
        source -> paths.apply(new Place(source, "")),
        source -> List.of());
  }

  /** The entities that are the values of a map. */
  public static <T, P extends EntityPaths<T>> Elements<P> entities(
      Paths owner, String attribute, Mapping<T, P> target) {
    return new Elements<>(
        () -> new Source.Rows(target.info, null, collection(owner, attribute)),
        source -> target.paths((Source.Rows) source),
        source -> List.of());
  }

  /** An element collection in the order of its order column. */
  public static <E> Elements<E> indexed(Elements<E> elements) {
    return new Elements<>(elements.opener, elements.member, Attributes::byIndex);
  }

  /** The entries of a map, listed by key. */
  public static <K, V> Elements<MapEntry<K, V>> entries(ValueType<K> keyType, Elements<V> values) {
    Function<Source, Expression<K>> key =
        source -> new Expression<>(Term.of("key({0})", Term.self(source)), keyType, false);
    return new Elements<>(
        values.opener,
        source -> new MapEntry<>(key.apply(source), values.member.apply(source)),
        source -> List.of(key.apply(source).asc().key));
  }

  private static List<SortKey> byIndex(Source source) {
    Term index = Term.of("index({0})", Term.self(source));
    return List.of(new SortKey(index, ValueTypes.INTEGER, false, false, false, "index"));
  }

  private static Supplier<Source> opener(Paths owner, String attribute) {
    return () -> new Source.Values(collection(owner, attribute));
  }

  private static Source.Collection collection(Paths owner, String attribute) {
    Place place = owner.place.child(attribute);
    return new Source.Collection(place.source, place.path, null);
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
      return new TextExpression(term, nullable);
    }

    /** As a number. */
    public <N extends Number> NumberExpression<N> number(ValueType<N> type) {
      return new NumberExpression<>(term, type, nullable);
    }

    /** As a date. */
    public <V> DateExpression<V> date(ValueType<V> type) {
      return new DateExpression<>(term, type, nullable);
    }

    /** As a time of day. */
    public <V> TimeExpression<V> time(ValueType<V> type) {
      return new TimeExpression<>(term, type, nullable);
    }

    /** As a date with a time of day. */
    public <V> DateTimeExpression<V> dateTime(ValueType<V> type) {
      return new DateTimeExpression<>(term, type, nullable);
    }

    /** As a value that has an order. */
    public <V> ComparableExpression<V> comparable(ValueType<V> type) {
      return new ComparableExpression<>(term, type, nullable);
    }

    /** As a value that can only be tested for equality. */
    public <V> Expression<V> value(ValueType<V> type) {
      return new Expression<>(term, type, nullable);
    }
  }
}
