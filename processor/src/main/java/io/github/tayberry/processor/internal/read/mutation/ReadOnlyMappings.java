package io.github.tayberry.processor.internal.read.mutation;

import io.github.tayberry.processor.internal.mirror.Annotation;
import io.github.tayberry.processor.internal.mirror.Annotations;
import io.github.tayberry.processor.internal.model.mapping.Attribute;
import io.github.tayberry.processor.internal.model.mapping.ManagedClass;
import io.github.tayberry.processor.internal.model.mapping.Storage;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** What a mapping keeps from being written, whatever methods its class has. */
public final class ReadOnlyMappings {
  private static final Set<String> GENERATORS =
      Set.of(
          "org.hibernate.annotations.ValueGenerationType",
          "org.hibernate.annotations.IdGeneratorType");

  private ReadOnlyMappings() {}

  /** Why an attribute may not be a writable field. */
  public static Optional<String> whyNeverWritable(Attribute attribute) {
    Annotations mapping = Annotations.of(attribute.element());
    boolean readOnly =
        columnsOf(attribute)
            .anyMatch(column -> !column.flag("insertable") && !column.flag("updatable"));
    if (attribute.isVersion()) {
      return Optional.of(
          "it is the version, which Hibernate sets. Expose it, and clients can send it back to be compared.");
    } else if (mapping.hasJpa("GeneratedValue")
        || mapping.hasHibernate(
            "UuidGenerator",
            "CreationTimestamp",
            "UpdateTimestamp",
            "CurrentTimestamp",
            "Generated",
            "TenantId")) {
      return Optional.of("its value is generated. Take it out of fields.");
    } else if (readOnly || mapping.hasHibernate("Formula", "JoinFormula")) {
      return Optional.of("it is read-only in the mapping. Take it out of fields.");
    }
    return attribute.storage() instanceof Storage.Unsupported unsupported
        ? Optional.of(unsupported.why())
        : Optional.empty();
  }

  /** Whether Hibernate, one of its generators or Spring's auditing gives it its value. */
  public static boolean isGenerated(Attribute attribute) {
    Annotations mapping = Annotations.of(attribute.members());
    return attribute.isVersion()
        || mapping.hasJpa("GeneratedValue")
        || mapping.all().stream()
            .anyMatch(
                each ->
                    each.type()
                            .getQualifiedName()
                            .toString()
                            .matches(
                                "org\\.springframework\\.data\\.annotation\\.(Created|LastModified)\\w+")
                        || GENERATORS.stream()
                            .anyMatch(meta -> Annotations.of(each.type()).named(meta).isPresent()));
  }

  /** Whether the mapping lets an attribute change once its row is stored. */
  static boolean isUpdatable(Attribute attribute) {
    return !attribute.isId()
        && !Annotations.of(attribute.element()).hasJpa("MapsId")
        && columnsOf(attribute).allMatch(column -> column.flag("updatable"));
  }

  /** Whether a relation with {@code @MapsId} fills in a key, or with a path a part of one. */
  public static boolean isDerived(ManagedClass entity, String part) {
    return entity.attributes().values().stream()
        .flatMap(attribute -> Annotations.of(attribute.element()).jpa("MapsId").stream())
        .anyMatch(
            mapsId -> mapsId.string("value").isEmpty() || mapsId.string("value").equals(part));
  }

  static Stream<Annotation> columnsOf(Attribute attribute) {
    Annotations mapping = Annotations.of(attribute.element());
    return Stream.concat(mapping.jpa("Column").stream(), mapping.allJpa("JoinColumn").stream());
  }
}
