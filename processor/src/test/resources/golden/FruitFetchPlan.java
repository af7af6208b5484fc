package shop;

import io.github.tayberry.Form;
import io.github.tayberry.spi.Generated;
import io.github.tayberry.spi.plan.EntityFields;
import io.github.tayberry.spi.plan.EntityType;
import io.github.tayberry.spi.plan.Output;
import io.github.tayberry.spi.plan.PlainFields;
import io.github.tayberry.spi.value.ValueTypes;

/**
 * How the fields of the GraphQL type {@code Fruit} are read from {@link Fruit}.
 */
@Generated
public final class FruitFetchPlan {
  /**
   * The type's plan.
   */
  public static final EntityType<Fruit, FruitPaths> TYPE =
      new EntityType<>("Fruit", FruitPaths.MAPPING, FruitFetchPlan::describe);

  private FruitFetchPlan() {
  }

  private static void describe(EntityFields<FruitPaths> fields) {
    fields.id("id", FruitPaths::id);
    fields.column("name", FruitPaths::name);
    fields.column("category", FruitPaths::category);
    fields.toOne("color", FruitPaths::color, ColorFetchPlan.TYPE);
    fields.presence("hasColor", "color");
    fields.method("label", FruitResolvers::label, Output.of(ValueTypes.STRING))
        .parent(row -> row.color().name())
        .parent(FruitPaths::name);
    fields.rule(FruitResolvers::visible);
  }

  /**
   * Adds the type's root fields.
   */
  public static void describeQueries(PlainFields query) {
    query.query("fruit", FruitResolvers::fruit, TYPE).as(Form.ONE);
    query.query("fruits", FruitResolvers::fruits, TYPE);
  }
}
