package shop;

import io.github.tayberry.query.Expression;
import io.github.tayberry.query.Lookup;
import io.github.tayberry.query.NumberExpression;
import io.github.tayberry.query.TextExpression;
import io.github.tayberry.spi.Generated;
import io.github.tayberry.spi.filter.FilterBuilder;
import io.github.tayberry.spi.filter.GeneratedFilter;
import io.github.tayberry.spi.value.ValueTypes;
import java.util.Map;
import java.util.Optional;

/**
 * A filter over {@link Fruit}: the GraphQL input {@code FruitFilter}, for application code.
 */
@Generated
public final class FruitFilter extends GeneratedFilter<Fruit, FruitFilter> {
  /**
   * For generated code. Applications use {@link #builder()}.
   */
  public FruitFilter(Map<?, ?> input) {
    super(FruitFetchPlan.TYPE, input, FruitFilter::new);
  }

  /**
   * An empty builder.
   */
  public static Builder builder() {
    return new Builder();
  }

  /**
   * A condition on a value of type {@code Long}.
   */
  public Optional<Lookup<NumberExpression<Long>>> id() {
    return lookupOf("id");
  }

  /**
   * A condition on a value of type {@code String}.
   */
  public Optional<Lookup<TextExpression>> name() {
    return lookupOf("name");
  }

  /**
   * A condition on a value of type {@code Fruit.Category}.
   */
  public Optional<Lookup<Expression<Fruit.Category>>> category() {
    return lookupOf("category");
  }

  /**
   * A filter on the related {@code Color}, which has to exist and match.
   */
  public Optional<ColorFilter> color() {
    return nested("color", ColorFilter::new);
  }

  /**
   * True for the rows that have at least one, and false for those that have none.
   */
  public Optional<Boolean> hasColor() {
    return valueOf("hasColor", ValueTypes.BOOLEAN);
  }

  /**
   * Builds a {@link FruitFilter}. Every field that is set has to match.
   */
  public static final class Builder extends FilterBuilder<FruitFilter, Builder> {
    private Builder() {
      super(FruitFilter::new);
    }

    /**
     * A condition on a value of type {@code Long}.
     */
    public Builder id(Lookup<NumberExpression<Long>> lookup) {
      return put("id", lookup);
    }

    /**
     * A condition on a value of type {@code String}.
     */
    public Builder name(Lookup<TextExpression> lookup) {
      return put("name", lookup);
    }

    /**
     * A condition on a value of type {@code Fruit.Category}.
     */
    public Builder category(Lookup<Expression<Fruit.Category>> lookup) {
      return put("category", lookup);
    }

    /**
     * A filter on the related {@code Color}, which has to exist and match.
     */
    public Builder color(ColorFilter filter) {
      return putFilter("color", filter);
    }

    /**
     * True for the rows that have at least one, and false for those that have none.
     */
    public Builder hasColor(boolean present) {
      return put("hasColor", present);
    }
  }
}
