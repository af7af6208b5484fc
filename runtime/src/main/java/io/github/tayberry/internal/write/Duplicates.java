package io.github.tayberry.internal.write;

import io.github.tayberry.ErrorCode;
import io.github.tayberry.OperationException;
import io.github.tayberry.OperationMessage;
import io.github.tayberry.internal.hibernate.EntityMapping;
import io.github.tayberry.internal.hibernate.Property;
import io.github.tayberry.internal.hibernate.UniqueIndexes;
import io.github.tayberry.internal.hibernate.UnitOfWork;
import io.github.tayberry.internal.result.DatabaseFailures;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Traces a broken unique constraint back to the input's fields. */
final class Duplicates {
  private final UnitOfWork work;
  private final RuntimeException failure;

  private Duplicates(UnitOfWork work, RuntimeException failure) {
    this.work = work;
    this.failure = failure;
  }

  /** The refusal that names the fields, or else the failure as it is. */
  static RuntimeException named(
      RuntimeException failure, UnitOfWork work, UniqueIndexes indexes, Steps steps) {
    if (!DatabaseFailures.isDuplicate(failure)) {
      return failure;
    }
    Duplicates duplicates = new Duplicates(work, failure);
    List<Suspect> suspects = new ArrayList<>();
    Map<EntityMapping, Set<String>> broken = new HashMap<>();
    List<RowState> after = steps.after();
    for (int index = 0; index < after.size(); index++) {
      RowState state = after.get(index);
      Set<String> columns =
          broken.computeIfAbsent(state.mapping(), mapping -> indexes.brokenBy(failure, mapping));
      duplicates.suspect(steps.all().get(index), state, columns).ifPresent(suspects::add);
    }
    return duplicates.refusal(suspects);
  }

  /** A step that gave a new value to one of the index's columns. */
  private Optional<Suspect> suspect(Touched step, RowState state, Set<String> columns) {
    List<String> fields = new ArrayList<>();
    List<String> values = new ArrayList<>();
    RowState before = step.before();
    for (Property property : state.mapping().properties()) {
      Object value = state.get(property);
      if (step.deletes() || value == null || Collections.disjoint(property.columns(), columns)) {
        continue;
      }
      values.add(String.valueOf(property.isReference() ? work.identityOf(value) : value));
      String field = step.fieldOf(property);
      if (field != null && (before == null || !property.isSame(before.get(property), value))) {
        fields.add(field);
      }
    }
    return fields.isEmpty() ? Optional.empty() : Optional.of(new Suspect(fields, values));
  }

  private RuntimeException refusal(List<Suspect> suspects) {
    // The database quotes the values, which tells the rows of a batch apart.
    String quoted = UniqueIndexes.quotedIn(failure);
    List<Suspect> likely =
        suspects.size() == 1
            ? suspects
            : suspects.stream().filter(each -> each.isIn(quoted)).toList();
    if (likely.stream().map(each -> Set.copyOf(each.values())).distinct().count() != 1) {
      return failure;
    }
    OperationException refusal =
        new OperationException(
            likely.get(likely.size() - 1).fields().stream()
                .distinct()
                .map(
                    field ->
                        new OperationMessage(
                            OperationMessage.Kind.ERROR,
                            DatabaseFailures.DUPLICATE,
                            field,
                            ErrorCode.CONFLICT.name()))
                .toList());
    refusal.initCause(failure);
    return refusal;
  }

  private record Suspect(List<String> fields, List<String> values) {
    boolean isIn(String quoted) {
      return values.stream()
          .allMatch(
              value ->
                  Pattern.compile(
                          "(^|, |[-'])" + Pattern.quote(value) + " *($|[-,'])",
                          Pattern.CASE_INSENSITIVE)
                      .matcher(quoted)
                      .find());
    }
  }
}
