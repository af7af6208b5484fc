package shop;

import io.github.tayberry.query.Condition;
import io.github.tayberry.query.Select;
import io.github.tayberry.spi.Generated;
import io.github.tayberry.spi.plan.Call;
import io.github.tayberry.spi.value.ValueTypes;
import io.github.tayberry.write.Writes;

/**
 * The resolvers that {@link Fruit} declares.
 */
@Generated
public final class FruitResolvers {
  private FruitResolvers() {
  }

  /**
   * Resolves {@code Query.fruit}.
   */
  public static Select<Fruit> fruit(Call call) {
    return FruitFetchPlan.TYPE.byId(call.arguments().required("id", ValueTypes.STRING));
  }

  /**
   * Resolves {@code Query.fruits}.
   */
  public static Select<Fruit> fruits(Call call) {
    return FruitPaths.select();
  }

  /**
   * Resolves the mutation {@code createFruit}.
   */
  public static Fruit createFruit(Call call) {
    FruitInput data = call.arguments().required("data", FruitInput::new);
    return call.instance(Writes.class).create(data);
  }

  /**
   * Calls {@link Fruit#label}.
   */
  public static String label(Call call) {
    String color = call.parent(0);
    String name = call.parent(1);
    boolean loud = call.arguments().required("loud", ValueTypes.BOOLEAN);
    return Fruit.label(color, name, loud);
  }

  /**
   * Calls {@link Fruit#visible}.
   */
  public static Condition visible(FruitPaths paths, Call call) {
    return Fruit.visible(paths);
  }
}
