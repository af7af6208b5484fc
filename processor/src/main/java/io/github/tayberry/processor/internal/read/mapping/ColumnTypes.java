package io.github.tayberry.processor.internal.read.mapping;

import com.palantir.javapoet.CodeBlock;
import io.github.tayberry.processor.internal.mirror.Annotations;
import io.github.tayberry.processor.internal.mirror.Mirrors;
import io.github.tayberry.processor.internal.mirror.Spi;
import io.github.tayberry.processor.internal.model.mapping.ValueTypeModel;
import io.github.tayberry.processor.internal.read.declaration.Settings;
import java.sql.Types;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.type.TypeMirror;

/** Adjusts a value's type for a column that holds it in another form than the usual one. */
final class ColumnTypes {
  private static final int INET = 3002;
  private static final Set<Integer> PLAIN_TEXT_CODES =
      Set.of(0, Types.CHAR, Types.VARCHAR, Types.NCHAR, Types.NVARCHAR);

  /** Above this length, Hibernate takes a column for a large object on some database. */
  private static final int LONGEST_VARCHAR = 4000;

  private static final Map<String, String> STORED =
      Map.of(
          "java.lang.String", "STRING",
          "java.lang.Character", "STRING",
          "java.lang.Byte", "LONG",
          "java.lang.Short", "LONG",
          "java.lang.Integer", "LONG",
          "java.lang.Long", "LONG");

  private ColumnTypes() {}

  /** Text with no converter. */
  static ValueTypeModel ofText(ValueTypeModel text, Annotations mapping, int jdbcCode) {
    Settings column = Settings.of(mapping.jpa("Column"));
    String definition = column.string("columnDefinition").toLowerCase(Locale.ROOT);
    int length =
        column
            .giving("length")
            .map(found -> found.integer("length"))
            .or(
                () ->
                    mapping
                        .named("jakarta.validation.constraints.Size")
                        .filter(size -> size.isSet("max"))
                        .map(size -> size.integer("max")))
            .orElse(0);
    if (jdbcCode == INET) {
      return in(text, "INET");
    } else if (definition.matches("(\\w+\\.)?citext\\b.*")) {
      return in(text, "CITEXT");
    }
    boolean plain =
        PLAIN_TEXT_CODES.contains(jdbcCode)
            && length <= LONGEST_VARCHAR
            && !mapping.hasHibernate("JdbcType")
            && !definition.matches("n?clob\\b.*");
    return plain ? text : in(text, "CAST_TO_TEXT");
  }

  /** A value behind a converter that gives {@code stored}, or behind a user type. */
  static ValueTypeModel converted(
      ValueTypeModel value, Annotations mapping, Optional<TypeMirror> stored) {
    if (!value.isExposable()) {
      return value;
    }
    Optional<String> constant =
        stored
            .map(Mirrors::nameOf)
            .map(STORED::get)
            .filter(
                found -> !mapping.hasHibernate("JdbcType", "JdbcTypeCode", "ColumnTransformer"));
    ValueTypeModel converted =
        value.followedBy(
            constant
                .map(name -> CodeBlock.of(".convertedTo($T.$L)", Spi.VALUE_TYPES, name))
                .orElse(CodeBlock.of(".converted()")),
            "Converted");
    // The cast also keeps a search text from passing through the converter.
    return value.family() == ValueTypeModel.Family.TEXT ? in(converted, "CAST_TO_TEXT") : converted;
  }

  private static ValueTypeModel in(ValueTypeModel text, String columnType) {
    return text.followedBy(
        CodeBlock.of("$Z.in($T.$L)", Spi.value("ColumnType"), columnType), "Stored");
  }
}
