package io.github.tayberry.internal.write;

import io.github.tayberry.internal.hql.Database;
import io.github.tayberry.internal.request.FieldExecution;
import io.github.tayberry.spi.write.WriteField;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.sql.Timestamp;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Checks a value against its column, so that the database never has to cut or round it. */
final class ColumnLimits {
  private ColumnLimits() {}

  /** What is wrong with a value, if anything. */
  static Optional<String> problemWith(
      Object value, WriteField.Basic field, FieldExecution execution) {
    if (value instanceof Map<?, ?> entries && field.isCollection()) {
      return problemWith(entries.values(), field, execution);
    } else if (value instanceof Collection<?> items) {
      return items.stream()
          .filter(Objects::nonNull)
          .flatMap(item -> problemWith(item, field, execution).stream())
          .findFirst();
    } else if (value instanceof String || value instanceof Character) {
      return text(value.toString(), field, execution);
    } else if (value instanceof byte[] bytes) {
      return unless(
          bytes.length <= field.maxLength(),
          "At most " + field.maxLength() + " bytes fit, but there are " + bytes.length + ".");
    } else if (value instanceof BigDecimal || value instanceof BigInteger) {
      return number(new BigDecimal(value.toString()).stripTrailingZeros(), field);
    }
    int nanos = nanosOf(value);
    return unless(
        BigDecimal.valueOf(nanos, 9).stripTrailingZeros().scale() <= field.scale(),
        field.scale() == 0
            ? "Only whole seconds are stored."
            : "At most " + field.scale() + " digits of a second are stored.");
  }

  private static Optional<String> text(
      String text, WriteField.Basic field, FieldExecution execution) {
    if (text.indexOf('\0') >= 0 && execution.database() == Database.POSTGRESQL) {
      return Optional.of("This database cannot store a NUL character.");
    }
    if (text.codePoints().anyMatch(point -> Character.getType(point) == Character.SURROGATE)) {
      return Optional.of("The text holds half of a surrogate pair, which is not Unicode.");
    }
    int length = text.codePointCount(0, text.length());
    return unless(
        length <= field.maxLength(),
        "At most " + field.maxLength() + " characters fit, but there are " + length + ".");
  }

  private static Optional<String> number(BigDecimal number, WriteField.Basic field) {
    if (number.scale() > field.scale()) {
      return Optional.of("At most " + field.scale() + " digits are stored after the point.");
    }
    int wholeDigits = field.precision() - field.scale();
    boolean fits =
        field.precision() == Integer.MAX_VALUE
            || number.signum() == 0
            || number.precision() - number.scale() <= wholeDigits;
    return unless(fits, "At most " + wholeDigits + " digits fit before the point.");
  }

  private static int nanosOf(Object value) {
    if (value instanceof Timestamp timestamp) {
      return timestamp.getNanos();
    }
    return value instanceof TemporalAccessor time && time.isSupported(ChronoField.NANO_OF_SECOND)
        ? time.get(ChronoField.NANO_OF_SECOND)
        : 0;
  }

  private static Optional<String> unless(boolean fits, String problem) {
    return fits ? Optional.empty() : Optional.of(problem);
  }
}
