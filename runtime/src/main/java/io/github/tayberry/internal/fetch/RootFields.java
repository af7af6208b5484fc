package io.github.tayberry.internal.fetch;

import static java.util.Objects.requireNonNullElse;

import io.github.tayberry.Explanation;
import io.github.tayberry.internal.operation.Selection;
import io.github.tayberry.internal.request.Budget;
import io.github.tayberry.internal.request.Request;
import io.github.tayberry.internal.request.Session;
import io.github.tayberry.internal.result.DatabaseFailures;
import io.github.tayberry.internal.result.Failure;
import io.github.tayberry.internal.result.Row;
import io.github.tayberry.spi.plan.Fetch;
import io.github.tayberry.spi.plan.FieldPlan;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Fetches one root field with everything beneath it. */
public final class RootFields {
  private RootFields() {}

  /** The field's value, or its {@link Failure}. A failed statement fails the whole root field. */
  public static @Nullable Object read(Request request, Selection selection, FieldPlan field) {
    Budget budget = request.budget();
    int room = budget.objectsLeft();
    try {
      budget.checkTime();
      Session session = new Session(request);
      Loads loads = new Loads();
      @Nullable Object[] value = new Object[1];
      ObjectFields.plan(session, selection, field, loads)
          .fill(request.root(), found -> value[0] = found);
      session.read(loads::run);
      budget.restore(room);
      budget.spend(Row.count(value[0], room));
      return value[0];
    } catch (RuntimeException failure) {
      return new Failure(translate(failure, budget));
    }
  }

  /** The statements that {@link #read} would run. */
  public static List<Explanation.Step> explain(
      Request request, Selection selection, FieldPlan field) {
    Session session = new Session(request);
    Outline outline = new Outline();
    if (field.fetch() instanceof Fetch.Method method) {
      new MethodLoad(session, selection, method.method(), null).explain(outline, false);
    } else {
      Loads loads = new Loads();
      ObjectFields.plan(session, selection, field, loads);
      loads.explain(outline);
    }
    return outline.steps();
  }

  private static Throwable translate(RuntimeException failure, Budget budget) {
    if (DatabaseFailures.isTimeout(failure) && budget.isOverdue()) {
      return budget.tooSlow();
    }
    return requireNonNullElse(DatabaseFailures.ofRead(failure), failure);
  }
}
