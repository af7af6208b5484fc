package io.github.tayberry.processor.internal.read.mutation;

import io.github.tayberry.processor.internal.diagnostic.Problem;
import io.github.tayberry.processor.internal.diagnostic.Report;
import io.github.tayberry.processor.internal.mirror.Annotation;
import io.github.tayberry.processor.internal.mirror.Annotations;
import io.github.tayberry.processor.internal.mirror.Mirrors;
import io.github.tayberry.processor.internal.model.MutationModel;
import io.github.tayberry.processor.internal.model.Writable;
import io.github.tayberry.processor.internal.model.WriteModel;
import io.github.tayberry.processor.internal.model.mapping.Attribute;
import io.github.tayberry.processor.internal.model.mapping.Storage;
import io.github.tayberry.processor.internal.read.mapping.Mappings;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;

/**
 * Warns of the fields that an input offers and Hibernate would not store. These are no errors,
 * because the input's other uses work.
 */
final class NeverStored {
  private static final String SPLIT =
      "Take it out of fields, or give creates and updates a @GraphQLWrites each.";

  private NeverStored() {}

  /** An input with no mutations of its own is nested in others, which create and update. */
  static void warn(Report report, WriteModel write, List<MutationModel.Kind> kinds) {
    boolean creates = kinds.isEmpty() || kinds.stream().anyMatch(MutationModel.Kind::creates);
    boolean updates = kinds.isEmpty() || kinds.stream().anyMatch(MutationModel.Kind::updates);
    TypeElement written = write.head().type().managed().element();
    if (kinds.stream().anyMatch(MutationModel.Kind::updates)
        && Mirrors.lineage(written).stream()
            .anyMatch(each -> Annotations.of(each).hasHibernate("Immutable"))) {
      report.warning(
          Problem.NOT_STORED.at(
              write.head().type().declaration(),
              written.getSimpleName(),
              "is @Immutable",
              "changes one",
              "List only the mutations that create and delete."));
    }
    Annotations entity = Annotations.of(Mirrors.lineage(written));
    if (entity.hasHibernate("Subselect")
        && !entity.hasHibernate("SQLInsert", "SQLUpdate", "SQLDelete")) {
      report.warning(
          Problem.NOT_STORED.at(
              write.head().type().declaration(),
              written.getSimpleName(),
              "is a @Subselect and has no table",
              "writes one",
              "Remove its @GraphQLWrites."));
    }
    for (Writable field : write.fields()) {
      Attribute attribute = field.attribute();
      Annotations mapping = Annotations.of(attribute.element());
      if (creates
          && !attribute.isId()
          && Stream.concat(mapping.jpa("Column").stream(), mapping.allJpa("JoinColumn").stream())
              .anyMatch(column -> !column.flag("insertable"))) {
        warn(report, attribute, "has insertable = false", "gives it to a new row");
      }
      for (Annotation override : mapping.allJpa("AttributeOverride")) {
        Annotation column = override.nested("column");
        String part = "overrides " + override.string("name") + " with ";
        if (creates && !attribute.isId() && !column.flag("insertable")) {
          warn(report, attribute, part + "insertable = false", "gives that to a new row");
        } else if (updates && field.updatable() && !column.flag("updatable")) {
          warn(report, attribute, part + "updatable = false", "changes that");
        }
      }
      List<Annotation> linkColumns =
          mapping.jpa("JoinTable").map(table -> table.nestedList("joinColumns")).orElse(List.of());
      if (linkColumns.stream().anyMatch(column -> !column.flag("updatable"))) {
        report.warning(
            Problem.NOT_STORED.at(
                attribute.element(),
                Problem.describe(attribute.element()),
                "has a read-only join table",
                "changes its links",
                "Take it out of fields."));
      }
      if (updates && field.updatable() && !isKey(write, attribute)) {
        if (mapping.hasHibernate("Immutable") && !isInverse(attribute)) {
          warn(report, attribute, "is @Immutable", "changes it");
        } else if (mapping.hibernate("NaturalId").filter(id -> !id.flag("mutable")).isPresent()) {
          warn(report, attribute, "is an immutable @NaturalId", "changes it");
        }
      }
    }
  }

  private static void warn(Report report, Attribute attribute, String why, String what) {
    report.warning(
        Problem.NOT_STORED.at(
            attribute.element(), Problem.describe(attribute.element()), why, what, SPLIT));
  }

  /** An update's key finds the row, and is never assigned. */
  private static boolean isKey(WriteModel write, Attribute attribute) {
    return write.key() != null && attribute.equals(write.key().attribute());
  }

  /** Its members store the links, so it does not matter whether it can change. */
  private static boolean isInverse(Attribute attribute) {
    return attribute.storage() instanceof Storage.Many many
        && many.member() instanceof Storage.Entity
        && !Mappings.mappedBy(attribute).isEmpty();
  }
}
