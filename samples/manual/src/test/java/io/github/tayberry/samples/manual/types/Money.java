package io.github.tayberry.samples.manual.types;

import java.math.BigDecimal;

record Money(BigDecimal euros) {
  static Money parse(String text) {
    return new Money(new BigDecimal(text));
  }

  @Override
  public String toString() {
    return euros.toPlainString();
  }
}
