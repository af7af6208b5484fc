package io.github.tayberry.internal.fetch;

import io.github.tayberry.Explanation;
import io.github.tayberry.internal.operation.Selection;
import io.github.tayberry.internal.statement.EntityLoader;
import io.github.tayberry.internal.statement.Statement;
import io.github.tayberry.spi.plan.FieldPlan;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Collects the steps of one level of an explanation. */
public final class Outline {
  private final Explanation.Detail detail;
  private final List<Explanation.Step> steps = new ArrayList<>();
  private final List<String> statements = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  private @Nullable Selection subject;

  public Outline(Explanation.Detail detail) {
    this.detail = detail;
  }

  public void step(Selection selection, FieldPlan field, Consumer<Outline> content) {
    // A method and the statement that reads the entities it returns are one step.
    if (selection.equals(subject)) {
      content.accept(this);
      return;
    }
    Outline inner = new Outline(detail);
    inner.subject = selection;
    content.accept(inner);
    if (!inner.statements.isEmpty() || !inner.warnings.isEmpty() || !inner.steps.isEmpty()) {
      steps.add(
          new Explanation.Step(
              selection.key(), field.coordinate(), inner.statements, inner.warnings, inner.steps));
    }
  }

  void add(Statement statement) {
    statements.addAll(statement.describe(detail));
    if (detail != Explanation.Detail.HQL) {
      statement.missingIndexes().stream()
          .map(creation -> "An index is missing: " + creation)
          .filter(warning -> !warnings.contains(warning))
          .forEach(warnings::add);
    }
  }

  void add(EntityLoader entities) {
    statements.addAll(entities.describe(detail));
  }

  void warn(String warning) {
    warnings.add(warning);
  }

  public List<Explanation.Step> steps() {
    return steps;
  }
}
