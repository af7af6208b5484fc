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
   * The {@code category} attribute.
   */
  public Expression<Fruit.Category> category() {
    return Attributes.nullable(this, "category").value(CATEGORY_TYPE);
  }

  /**
   * The {@code color} attribute.
   */
  public ColorPaths color() {
    return Attributes.toOne(this, "color", ColorPaths.MAPPING);
  }

  /**
   * The {@code id} attribute.
   */
  public NumberExpression<Long> id() {
    return Attributes.required(this, "id").number(ValueTypes.LONG);
  }

  /**
   * The {@code name} attribute.
   */
  public TextExpression name() {
    return Attributes.required(this, "name").text();
  }

  /**
   * The {@code onSale} attribute.
   */
  public Expression<Boolean> onSale() {
    return Attributes.required(this, "onSale").value(ValueTypes.BOOLEAN);
  }
}
