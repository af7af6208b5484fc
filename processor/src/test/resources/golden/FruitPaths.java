package shop;

import io.github.tayberry.query.EntityPaths;
import io.github.tayberry.query.Expression;
import io.github.tayberry.query.Mapping;
import io.github.tayberry.query.NumberExpression;
import io.github.tayberry.query.TextExpression;
import io.github.tayberry.query.TypedSelect;
import io.github.tayberry.spi.Generated;
import io.github.tayberry.spi.plan.Attributes;
import io.github.tayberry.spi.query.Place;
import io.github.tayberry.spi.value.ValueType;
import io.github.tayberry.spi.value.ValueTypes;

/**
 * The attributes of {@link Fruit}, for typed queries.
 */
@Generated
public final class FruitPaths extends EntityPaths<Fruit> {
  private static final ValueType<Fruit.Category> CATEGORY_TYPE =
          ValueTypes.enumeration(Fruit.Category.class, Fruit.Category.values());

  /**
   * The entity with these paths.
   */
  public static final Mapping<Fruit, FruitPaths> MAPPING =
      Attributes.entity(Fruit.class, FruitPaths::new, Attributes.key("id", ValueTypes.LONG));

  private FruitPaths(Place place) {
    super(place);
  }

  /**
   * A lazy query for every {@link Fruit}.
   */
  public static TypedSelect<Fruit, FruitPaths> select() {
    return Attributes.select(MAPPING);
  }

  /**
   * A column of type {@code Fruit.Category}, which can be null.
   */
  public Expression<Fruit.Category> category() {
    return Attributes.nullable(this, "category").value(CATEGORY_TYPE);
  }

  /**
   * The related {@code Color}, as a left join, which can be null.
   */
  public ColorPaths color() {
    return Attributes.toOne(this, "color", ColorPaths.MAPPING);
  }

  /**
   * The key, of type {@code Long}, never null.
   */
  public NumberExpression<Long> id() {
    return Attributes.required(this, "id").number(ValueTypes.LONG);
  }

  /**
   * A column of type {@code String}, never null.
   */
  public TextExpression name() {
    return Attributes.required(this, "name").text();
  }

  /**
   * A column of type {@code boolean}, never null.
   */
  public Expression<Boolean> onSale() {
    return Attributes.required(this, "onSale").value(ValueTypes.BOOLEAN);
  }
}
