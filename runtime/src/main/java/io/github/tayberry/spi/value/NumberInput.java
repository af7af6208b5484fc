package io.github.tayberry.spi.value;

import java.math.BigDecimal;
import java.util.regex.Pattern;

/** Reads numbers that arrive as JSON numbers or as text. */
final class NumberInput {
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?([0-9]+\\.?[0-9]*|\\.[0-9]+)([eE][+-]?[0-9]{1,4})?");

  // Far above what any column holds, and small enough that 1e9999 cannot fill the heap.
  private static final int MOST_DIGITS = 1_000;

  private NumberInput() {}

  static BigDecimal decimal(Object input) {
    String text = input.toString().strip();
    if (text.length() > MOST_DIGITS || !NUMBER.matcher(text).matches()) {
      throw new IllegalArgumentException("not a number");
    }
    BigDecimal number = new BigDecimal(text);
    if (Math.abs(number.scale()) > MOST_DIGITS) {
      throw new IllegalArgumentException("too many digits");
    }
    return number.scale() < 0 ? number.setScale(0) : number;
  }

  static long whole(Object input) {
    return input instanceof Integer || input instanceof Long
        ? ((Number) input).longValue()
        : decimal(input).longValueExact();
  }

  static double finite(double value) {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException("GraphQL's Float cannot hold " + value);
    }
    return value;
  }
}
