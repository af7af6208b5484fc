package io.github.tayberry.internal.write;

import static java.util.Objects.requireNonNullElse;

import io.github.tayberry.ApiException;
import io.github.tayberry.ErrorCode;
import io.github.tayberry.OperationMessage;
import io.github.tayberry.WriteKind;
import io.github.tayberry.internal.request.Session;
import io.github.tayberry.internal.result.Messages;
import io.github.tayberry.spi.plan.Call;
import io.github.tayberry.spi.plan.EntityFields;
import io.github.tayberry.spi.write.WriteField;
import jakarta.persistence.EntityManager;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Takes applied edits through hooks and validation into the database, and checks the rules again.
 */
final class Store {
  private static final int BATCH_SIZE = 100;

  private final Session session;
  private final Problems problems;
  private final RowFinder finder;
  private final ChangeLog changes;

  Store(Session session, Problems problems, RowFinder finder, ChangeLog changes) {
    this.changes = changes;
    this.session = session;
    this.problems = problems;
    this.finder = finder;
  }

  /** Runs the hooks and the validation that come before a write. */
  void prepare(List<Touched> rows) {
    problems.throwIfFatal();
    int byMapping = problems.count();
    if (byMapping == 0) {
      runHooks(rows, true);
    }
    for (Touched row : rows) {
      Edit edit = row.edit();
      if (edit == null || row.kind() == WriteKind.DELETE) {
        continue;
      }
      for (OperationMessage message : session.services().validator().validate(real(row))) {
        OperationMessage named = inInputNames(message, edit);
        // Without the hooks, what they would have set is bound to look wrong.
        if (byMapping == 0 || named != null) {
          problems.addValidated(
              Messages.inside(row.path(), requireNonNullElse(named, message)), byMapping);
        }
      }
    }
    problems.throwIfAny();
  }

  /** Sends the rows to the database. */
  void commit(List<Touched> rows) {
    EntityManager entityManager = session.entityManager();
    if (rows.size() > 1) {
      entityManager.setProperty("org.hibernate.jdbcBatchSize", BATCH_SIZE);
    }
    Set<Object> inputRows = Collections.newSetFromMap(new IdentityHashMap<>());
    rows.stream()
        .filter(row -> row.kind() != WriteKind.DELETE)
        .forEach(row -> inputRows.add(row.entity()));
    for (Touched row : rows) {
      if (row.kind() == WriteKind.DELETE && inputRows.contains(row.entity())) {
        problems.invalid(
            row.path(),
            "This would delete a row that the same input keeps. Move it without removing it first.");
      }
    }
    problems.throwIfAny();
    changes.add(rows);
    rows.stream()
        .filter(row -> row.kind() == WriteKind.DELETE)
        .forEach(row -> entityManager.remove(row.entity()));
    rows.stream()
        .filter(row -> row.kind() == WriteKind.CREATE)
        .forEach(row -> entityManager.persist(row.entity()));
    entityManager.flush();
    if (runHooks(rows, false)) {
      entityManager.flush();
    }
    for (Touched row : rows) {
      if (row.kind() == WriteKind.DELETE && entityManager.contains(row.entity())) {
        problems.add(
            row.path(),
            ErrorCode.CONFLICT,
            "This " + row.type().name() + " is still held by another row.");
      }
    }
    checkStillAllowed(rows);
    problems.throwIfAny();
  }

  private void checkStillAllowed(List<Touched> rows) {
    RowFinder.groups(rows.stream().filter(row -> row.kind() != WriteKind.DELETE), Touched::type)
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
  private boolean runHooks(List<Touched> rows, boolean before) {
    Set<Object> done = Collections.newSetFromMap(new IdentityHashMap<>());
    boolean any = false;
    for (Touched row : rows) {
      if (!done.add(row.entity())) {
        continue;
      }
      Object entity = real(row);
      Object form = row.edit() == null ? null : row.edit().form;
      for (EntityFields.WriteHook hook : row.type().writeHooks(entity)) {
        if (hook.before() == before
            && hook.kinds().contains(row.kind())
            && (hook.form() == null || hook.form().isInstance(form))) {
          any = true;
          run(hook, row, entity, form);
        }
      }
    }
    return any;
  }

  /**
   * A lazy proxy has empty fields and hides its subclass, so hooks and validators never get one.
   */
  private Object real(Touched row) {
    return session.services().unproxy().apply(row.entity());
  }

  private void run(EntityFields.WriteHook hook, Touched row, Object entity, @Nullable Object form) {
    try {
      hook.body().call(new Call(session).on(entity, Arrays.asList(row.kind(), form)));
    } catch (Exception thrown) {
      if (!(session.services().exceptions().apply(thrown) instanceof ApiException refusal)) {
        throw thrown instanceof RuntimeException unchecked
            ? unchecked
            : new IllegalStateException(thrown);
      }
      problems.add(row.path(), refusal);
      problems.throwIfFatal();
    }
  }

  /**
   * A validator's message with its property named as the input names it, or null if it has none.
   */
  private static @Nullable OperationMessage inInputNames(OperationMessage message, Edit edit) {
    String property = message.field();
    for (WriteField field : edit.plan.fields().all()) {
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
