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
   * The lookup on {@code id}.
   */
  public Optional<Lookup<NumberExpression<Long>>> id() {
    return lookupOf("id");
  }

  /**
   * The lookup on {@code name}.
   */
  public Optional<Lookup<TextExpression>> name() {
    return lookupOf("name");
  }

  /**
   * The lookup on {@code category}.
   */
  public Optional<Lookup<Expression<Fruit.Category>>> category() {
    return lookupOf("category");
  }

  /**
   * The filter on {@code color}.
   */
  public Optional<ColorFilter> color() {
    return nested("color", ColorFilter::new);
  }

  /**
   * The test {@code hasColor}.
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
     * Sets the lookup on {@code id}.
     */
    public Builder id(Lookup<NumberExpression<Long>> lookup) {
      return put("id", lookup);
    }

    /**
     * Sets the lookup on {@code name}.
     */
    public Builder name(Lookup<TextExpression> lookup) {
      return put("name", lookup);
    }

    /**
     * Sets the lookup on {@code category}.
     */
    public Builder category(Lookup<Expression<Fruit.Category>> lookup) {
      return put("category", lookup);
    }

    /**
     * Sets the filter on {@code color}.
     */
    public Builder color(ColorFilter filter) {
      return putFilter("color", filter);
    }

    /**
     * Sets the test {@code hasColor}.
     */
    public Builder hasColor(boolean present) {
      return put("hasColor", present);
    }
  }
}
