package io.github.tayberry.samples.manual.types;

import io.github.tayberry.GraphQLScalar;
import io.github.tayberry.Scalar;

@GraphQLScalar(description = "Euros.")
class MoneyScalar implements Scalar<Money> {
  @Override
  public Object write(Money money) {
    return money.toString();
  }

  @Override
  public Money read(Object input) {
    return Money.parse(input.toString());
  }
}
