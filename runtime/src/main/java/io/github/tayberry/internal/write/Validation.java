package io.github.tayberry.internal.write;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.github.tayberry.ApiException;
import io.github.tayberry.ErrorCode;
import io.github.tayberry.InputValidator;
import io.github.tayberry.OperationMessage;
import io.github.tayberry.internal.hibernate.EntityMapping;
import io.github.tayberry.internal.hibernate.Failures;
import io.github.tayberry.internal.hibernate.Property;
import io.github.tayberry.internal.hibernate.UnitOfWork;
import io.github.tayberry.internal.result.DatabaseFailures;
import io.github.tayberry.internal.result.Messages;
import io.github.tayberry.spi.write.WriteField;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Validates a write's entities. What the client gave is judged before anything is stored. What a
 * callback, a listener or a generator may yet fill in is judged once those have run.
 */
final class Validation {
  private final InputValidator validator;
  private final UnitOfWork work;
  private final Problems problems;
  private final List<Touched> undecided = new ArrayList<>();

  Validation(InputValidator validator, UnitOfWork work, Problems problems) {
    this.validator = validator;
    this.work = work;
    this.problems = problems;
  }

  /**
   * Reports the violations that storing cannot mend.
   *
   * @param byMapping how many problems the mapping's own checks found, in which case no hook ran
   */
  void beforeStoring(List<Touched> rows, int byMapping) {
    for (Touched row : rows) {
      if (row.edit() == null) {
        continue;
      }
      boolean open = work.mappingOf(row.entity()).hasWriteCallbacks();
      for (OperationMessage message : validator.validate(row.entity())) {
        if (mayBeFilledIn(message, row)) {
          open = true;
        } else if (byMapping == 0 || inInputNames(message, row) != null) {
          // Without the hooks, what they would have set is bound to look wrong.
          add(message, row, byMapping);
        }
      }
      if (open) {
        undecided.add(row);
      }
    }
  }

  void afterStoring() {
    report(message -> true);
  }

  /** Names the fields, if a flush failed on what nothing filled in after all. */
  void afterFailure(RuntimeException failure) {
    List<OperationMessage> violations = validator.violationsIn(failure);
    ApiException refusal = DatabaseFailures.ofWrite(failure);
    if (!violations.isEmpty()) {
      // The rows after the one that failed have not had their callbacks.
      report(violations::contains);
    } else if (Failures.isMissingValue(failure)
        || (refusal != null && refusal.code().equals(ErrorCode.BAD_USER_INPUT.name()))) {
      report(message -> true);
    }
  }

  private void report(Predicate<OperationMessage> wanted) {
    for (Touched row : undecided) {
      validator.validate(row.entity()).stream()
          .filter(wanted)
          .forEach(message -> add(message, row, 0));
    }
    problems.throwIfAny();
  }

  private void add(OperationMessage message, Touched row, int byMapping) {
    OperationMessage named = requireNonNullElse(inInputNames(message, row), message);
    problems.addValidated(Messages.inside(row.path(), named), byMapping);
  }

  private boolean mayBeFilledIn(OperationMessage message, Touched row) {
    EntityMapping mapping = work.mappingOf(row.entity());
    String path = message.field() + ".";
    // The last that fits is the innermost.
    Property property =
        mapping.properties().stream()
            .filter(each -> path.startsWith(each.path() + "."))
            .reduce((outer, inner) -> inner)
            .orElse(null);
    boolean missing = property != null && property.get(row.entity()) == null;
    if (mapping.hasWriteCallbacks()) {
      return property == null || missing || row.fieldOf(property) == null;
    }
    // Generators and Hibernate's own listeners fill in what no client can give.
    return missing && inInputNames(message, row) == null;
  }

  /** A message with its property named as the input names it, or null if the input has none. */
  private static @Nullable OperationMessage inInputNames(OperationMessage message, Touched row) {
    String property = message.field();
    for (WriteField field : requireNonNull(row.edit()).plan.fields().all()) {
      if (property != null && (property + ".").startsWith(field.attribute() + ".")) {
        return new OperationMessage(
            message.kind(),
            message.message(),
            field.name() + property.substring(field.attribute().length()),
            message.code());
      }
    }
    return null;
  }
}
