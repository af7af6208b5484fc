package io.github.tayberry.processor.internal.read.mapping;

import static java.util.Objects.requireNonNullElse;

import io.github.tayberry.processor.internal.mirror.Annotation;
import io.github.tayberry.processor.internal.mirror.Annotations;
import io.github.tayberry.processor.internal.model.mapping.Attribute;
import io.github.tayberry.processor.internal.model.mapping.ColumnSize;
import io.github.tayberry.processor.internal.model.mapping.ValueTypeModel;
import io.github.tayberry.processor.internal.read.declaration.Settings;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads how much a column holds. */
public final class ColumnSizes {
  private static final int DEFAULT_LENGTH = 255;
  private static final int DEFAULT_PRECISION = 38;
  private static final int DEFAULT_SCALE = 2;
  private static final int DEFAULT_SECOND_DIGITS = 6;
  private static final Pattern DECLARED_SIZE =
      Pattern.compile(
          "(?i)\\s*[a-z][a-z0-9 ]*?\\s*\\(\\s*([0-9]{1,9})\\s*(?:,\\s*([0-9]{1,9})\\s*)?\\).*");

  private ColumnSizes() {}

  public static ColumnSize of(Attribute attribute, ValueTypeModel value) {
    Annotations mapping = Annotations.of(attribute.element());
    Settings column = Settings.of(mapping.jpa("Column"));
    String definition = column.string("columnDefinition");
    Matcher declared = DECLARED_SIZE.matcher(definition);
    Optional<Integer> first =
        declared.matches() ? Optional.of(Integer.valueOf(declared.group(1))) : Optional.empty();
    Optional<Integer> second =
        first.map(found -> Integer.valueOf(requireNonNullElse(declared.group(2), "0")));
    // Hibernate's defaults describe the column only if nothing else chooses its type.
    boolean standard =
        definition.isEmpty() && !mapping.hasHibernate("JdbcTypeCode", "JdbcType", "Type");
    Optional<Annotation> digits = mapping.named("jakarta.validation.constraints.Digits");
    String type = value.graphQL();
    if (value.family() == ValueTypeModel.Family.TEXT
        || (type.equals("Base64") && value.family() != ValueTypeModel.Family.BULK)) {
      Optional<Integer> size =
          mapping
              .named("jakarta.validation.constraints.Size")
              .filter(found -> found.isSet("max"))
              .map(found -> found.integer("max"));
      Optional<Integer> most =
          number(column, "length")
              .or(() -> first)
              .or(() -> size)
              .or(() -> Optional.of(DEFAULT_LENGTH).filter(length -> standard));
      String unit = type.equals("Base64") ? "bytes" : "characters";
      return most.map(length -> ColumnSize.length(length, unit)).orElse(ColumnSize.UNLIMITED);
    }
    if (value.family() == ValueTypeModel.Family.NUMBER
        && (type.equals("Decimal") || type.equals("BigInt"))) {
      Optional<Integer> stated =
          number(column, "precision")
              .or(() -> first)
              .or(() -> digits.map(found -> found.integer("integer") + found.integer("fraction")));
      int scale =
          number(column, "scale")
              .or(() -> second)
              .or(() -> digits.map(found -> found.integer("fraction")))
              .orElse(stated.isPresent() || type.equals("BigInt") ? 0 : DEFAULT_SCALE);
      return stated.isPresent() || standard
          ? ColumnSize.digits(stated.orElse(DEFAULT_PRECISION), scale)
          : ColumnSize.UNLIMITED;
    }
    if (value.family() == ValueTypeModel.Family.TIME
        || value.family() == ValueTypeModel.Family.DATE_TIME) {
      int usual =
          value.family() == ValueTypeModel.Family.TIME && standard ? 0 : DEFAULT_SECOND_DIGITS;
      Optional<Integer> stated =
          number(column, "secondPrecision")
              .or(() -> mapping.hibernate("FractionalSeconds").map(found -> found.integer("value")))
              .or(() -> first);
      return ColumnSize.secondDigits(stated.orElse(usual));
    }
    return ColumnSize.UNLIMITED;
  }

  private static Optional<Integer> number(Settings column, String member) {
    return column.giving(member).map(found -> found.integer(member));
  }
}
