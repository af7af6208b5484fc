package io.github.tayberry.processor.internal.read.mapping;

import io.github.tayberry.processor.internal.mirror.Annotation;
import io.github.tayberry.processor.internal.mirror.Annotations;
import io.github.tayberry.processor.internal.mirror.Mirrors;
import io.github.tayberry.processor.internal.model.mapping.Attribute;
import io.github.tayberry.processor.internal.model.mapping.ManagedClass;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds whether a mapping promises that no two rows share an attribute's value. */
public final class Uniqueness {
  private Uniqueness() {}

  public static boolean isUnique(ManagedClass entity, Attribute attribute) {
    Annotations mapping = Annotations.of(attribute.element());
    Optional<Annotation> column = mapping.jpa("Column");
    if (entity.singleId().filter(attribute::equals).isPresent()
        || column.filter(found -> found.flag("unique")).isPresent()) {
      return true;
    }
    if (mapping.hasHibernate("NaturalId")) {
      return entity.attributes().values().stream()
              .filter(other -> Annotations.of(other.element()).hasHibernate("NaturalId"))
              .count()
          == 1;
    }
    String name =
        plain(
            column
                .map(found -> found.string("name"))
                .filter(given -> !given.isEmpty())
                .orElse(attribute.name()));
    return Annotations.of(Mirrors.lineage(entity.element())).jpa("Table").stream()
        .flatMap(
            table ->
                Stream.concat(
                    table.nestedList("uniqueConstraints").stream()
                        .map(constraint -> String.join(",", constraint.strings("columnNames"))),
                    table.nestedList("indexes").stream()
                        .filter(index -> index.flag("unique"))
                        .map(index -> index.string("columnList"))))
        .anyMatch(columns -> plain(columns).equals(name));
  }

  /** A column's name without what naming strategies and quoting change. */
  private static String plain(String column) {
    return column.replaceAll("[_\"`\\s]", "").toLowerCase(Locale.ROOT);
  }
}
