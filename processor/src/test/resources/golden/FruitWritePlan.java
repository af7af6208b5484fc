package shop;

import io.github.tayberry.spi.Generated;
import io.github.tayberry.spi.value.ValueTypes;
import io.github.tayberry.spi.write.End;
import io.github.tayberry.spi.write.WriteFields;
import io.github.tayberry.spi.write.WritePlan;

/**
 * How {@link FruitInput} is applied to {@link Fruit}.
 */
@Generated
public final class FruitWritePlan {
  /**
   * The input's plan.
   */
  public static final WritePlan<Fruit> PLAN =
      new WritePlan<>("Fruit", FruitFetchPlan.TYPE, FruitWritePlan::describe);

  private FruitWritePlan() {
  }

  private static void describe(WriteFields<Fruit> fields) {
    fields.constructor(values -> new Fruit());
    fields.key("id");
    fields.value("name", "name", ValueTypes.STRING, Fruit::setName).maxLength(255).required();
    fields.relation("colorId", ColorFetchPlan.TYPE,
        End.one(Fruit.class, "color", Color.class).setter(Fruit::setColor))
        .other(End.many(Color.class, "fruits", Fruit.class).inverse().keyInTarget());
  }
}
