package io.github.tayberry.internal.write;

import io.github.tayberry.ApiException;
import io.github.tayberry.ErrorCode;
import io.github.tayberry.internal.hibernate.EntityMapping;
import io.github.tayberry.internal.hibernate.Failures;
import io.github.tayberry.internal.hibernate.UniqueIndexes;
import io.github.tayberry.internal.request.FieldExecution;
import io.github.tayberry.internal.result.DatabaseFailures;
import io.github.tayberry.spi.plan.Call;
import io.github.tayberry.spi.plan.EntityFields;
import jakarta.persistence.EntityManager;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Takes applied edits through hooks and validation into the database, and checks the rules again.
 */
final class WriteFlusher {
  static final String DELETED_AND_KEPT =
      "This would delete a row that the same input keeps. Move it without removing it first.";
  private static final int BATCH_SIZE = 100;

  private final FieldExecution execution;
  private final LockedRows rows;
  private final Problems problems;
  private final RowFinder finder;
  private final Steps steps;
  private final Linker linker;
  private final Validation validation;
  private final Runnable onApplicationCode;

  /**
   * Stores some steps.
   *
   * @param onApplicationCode told before a hook or a callback may run
   */
  WriteFlusher(
      FieldExecution execution,
      LockedRows rows,
      Problems problems,
      RowFinder finder,
      List<Touched> steps,
      Linker linker,
      Runnable onApplicationCode) {
    this.execution = execution;
    this.rows = rows;
    this.problems = problems;
    this.finder = finder;
    this.steps = new Steps(rows.work, steps);
    this.linker = linker;
    this.validation = new Validation(execution.services().validator(), rows.work, problems);
    this.onApplicationCode = onApplicationCode;
  }

  /** Runs the checks, the hooks and the validation that come before a write. */
  void prepare() {
    problems.throwIfFatal();
    Unstorable.report(steps, problems);
    reportDeletedAndKept();
    int byMapping = problems.count();
    if (byMapping == 0) {
      runHooks(true);
    }
    validation.beforeStoring(steps.kept(), byMapping);
    problems.throwIfAny();
  }

  /** Sends the rows to the database. */
  void flush(ChangeLog changes) {
    EntityManager entityManager = execution.entityManager();
    if (steps.all().size() > 1) {
      entityManager.setProperty("org.hibernate.jdbcBatchSize", BATCH_SIZE);
    }
    // A row that one input both creates and deletes was never there to announce.
    changes.add(
        steps.oneForEachRow().stream()
            .filter(row -> !row.deletes() || rows.work.isStored(row.entity()))
            .toList());
    if (Stream.concat(rows.entities().stream(), steps.all().stream().map(Touched::entity))
        .map(rows.work::mappingOf)
        .distinct()
        .anyMatch(EntityMapping::hasWriteCallbacks)) {
      onApplicationCode.run();
    }
    StaleEntries cache = new StaleEntries(rows.work, steps.all());
    flush(steps, linker, cache);
    validation.afterStoring();
    if (runHooks(false)) {
      flush(new Steps(rows.work, List.of()), new Linker(rows.work, Set.of()), cache);
    }
    for (Touched row : steps.all()) {
      if (row.deletes() && entityManager.contains(row.entity())) {
        problems.add(
            row.path(),
            ErrorCode.CONFLICT,
            "This " + row.type().name() + " is still held by another row.");
      }
    }
    checkStillAllowed();
    problems.throwIfAny();
  }

  private void flush(Steps some, Linker links, StaleEntries cache) {
    UniqueIndexes indexes = new UniqueIndexes(rows.work);
    try {
      new Flush(execution.entityManager(), rows, indexes, some, links).run(problems, cache);
    } catch (RuntimeException failure) {
      validation.afterFailure(failure);
      if (Failures.isDanglingReference(failure) && some.all().stream().anyMatch(Touched::deletes)) {
        throw new ApiException(ErrorCode.CONFLICT, DatabaseFailures.REFERRED_TO);
      }
      if (Failures.isDanglingReference(failure) || Failures.isMissingValue(failure)) {
        // An initializer may have left an entity there that was never meant to be stored.
        throw new ApiException(
            ErrorCode.BAD_USER_INPUT, "A required value or relation is missing.");
      }
      throw Duplicates.named(failure, rows.work, indexes, some);
    }
  }

  private void reportDeletedAndKept() {
    Set<Object> deleted = Entities.set();
    for (Touched step : steps.all()) {
      if (step.deletes()) {
        deleted.add(step.entity());
      } else if (deleted.contains(step.entity())) {
        problems.invalidOnce(step.path(), DELETED_AND_KEPT);
      }
    }
  }

  private void checkStillAllowed() {
    Stream<Touched> stored =
        steps.kept().stream().filter(row -> execution.entityManager().contains(row.entity()));
    RowFinder.groups(stored, Touched::type)
        .forEach(
            (type, group) -> {
              Set<Object> allowed =
                  finder.passing(type, group.stream().map(Touched::entity).toList(), true);
              group.stream()
                  .filter(row -> !allowed.contains(row.entity()))
                  .forEach(
                      row ->
                          problems.add(
                              row.path(),
                              ErrorCode.FORBIDDEN,
                              "This would put a " + type.name() + " out of your reach."));
            });
  }

  /** Runs each row's hooks once, and says whether there were any. */
  private boolean runHooks(boolean before) {
    boolean any = false;
    for (Touched row : steps.oneForEachRow()) {
      Object form = row.edit() == null ? null : row.edit().form;
      for (EntityFields.WriteHook hook : row.type().writeHooks(row.entity())) {
        if (hook.before() == before
            && hook.kinds().contains(row.kind())
            && (hook.form() == null || hook.form().isInstance(form))) {
          any = true;
          onApplicationCode.run();
          run(hook, row, form);
        }
      }
    }
    return any;
  }

  private void run(EntityFields.WriteHook hook, Touched row, @Nullable Object form) {
    try {
      hook.body().call(new Call(execution).on(row.entity(), Arrays.asList(row.kind(), form)));
    } catch (Exception thrown) {
      if (!(execution.services().exceptions().apply(thrown) instanceof ApiException refusal)) {
        throw thrown instanceof RuntimeException unchecked
            ? unchecked
            : new IllegalStateException(thrown);
      }
      problems.add(row.path(), refusal);
      problems.throwIfFatal();
    }
  }
}
