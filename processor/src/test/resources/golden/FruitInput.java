package shop;

import io.github.tayberry.Omittable;
import io.github.tayberry.spi.Generated;
import io.github.tayberry.spi.value.ValueTypes;
import io.github.tayberry.spi.write.GeneratedInput;
import io.github.tayberry.spi.write.InputBuilder;
import io.github.tayberry.write.Writes;

/**
 * The values for a new {@link Fruit}.
 */
@Generated
public final class FruitInput extends GeneratedInput<Fruit> implements Writes.Creation<Fruit> {
  /**
   * For generated code. Applications use {@link #builder()}.
   */
  public FruitInput(Object input) {
    super(FruitWritePlan.PLAN, input);
  }

  /**
   * An empty builder.
   */
  public static Builder builder() {
    return new Builder(null);
  }

  /**
   * A builder that starts with these values.
   */
  public Builder toBuilder() {
    return new Builder(this);
  }

  /**
   * A value of type {@code String}, required in a create and never null, at most 255
   * characters.
   */
  public Omittable<String> name() {
    return valueOf("name", ValueTypes.STRING);
  }

  /**
   * The id of the {@code Color} to link, as clients send it.
   */
  public Omittable<String> colorId() {
    return valueOf("colorId", ValueTypes.STRING);
  }

  /**
   * Builds a {@link FruitInput}. A field that is never set is left out.
   */
  public static final class Builder extends InputBuilder<FruitInput, Builder> {
    private Builder(FruitInput start) {
      super(FruitInput::new, start);
    }

    /**
     * A value of type {@code String}, required in a create and never null, at most 255
     * characters.
     */
    public Builder name(String value) {
      return putValue("name", value);
    }

    /**
     * The id of the {@code Color} to link, as clients send it.
     */
    public Builder colorId(String value) {
      return put("colorId", value);
    }
  }
}
