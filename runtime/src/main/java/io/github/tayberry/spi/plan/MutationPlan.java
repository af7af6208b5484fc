package io.github.tayberry.spi.plan;

import org.jspecify.annotations.Nullable;

/** The options of one mutation field. */
public final class MutationPlan {
  private final MethodPlan<?> method;
  private @Nullable String errorType;
  private boolean errorsByField;
  private boolean generated;
  private boolean retried;
  private boolean folded;

  MutationPlan(MethodPlan<?> method) {
    this.method = method;
  }

  /** Returns refusals as an object of this type, which lists messages. */
  public MutationPlan errorsAs(String typeName) {
    errorType = typeName;
    return this;
  }

  /** Returns refusals as an object of this type, which has a list of texts for each input field. */
  public MutationPlan errorsByFieldAs(String typeName) {
    errorsByField = true;
    return errorsAs(typeName);
  }

  /** Says that no method of the application's stands behind it, so that it can be run again. */
  public MutationPlan generated() {
    generated = true;
    return this;
  }

  /** Runs the mutation again when it loses a race, which is how an upsert becomes an update. */
  public MutationPlan retried() {
    retried = true;
    return this;
  }

  /** Takes the method's arguments from the one argument {@code input}. */
  public MutationPlan folded() {
    folded = true;
    return this;
  }

  /** Sets who may run it. */
  public MutationPlan guardedBy(Guard guard) {
    method.guardedBy(guard);
    return this;
  }

  /** Undoes the mutation unless a check allows its result. */
  public MutationPlan resultCheckedBy(Resolver check) {
    method.resultCheckedBy(check);
    return this;
  }

  public MethodPlan<?> method() {
    return method;
  }

  public @Nullable String errorType() {
    return errorType;
  }

  public boolean hasErrorsByField() {
    return errorsByField;
  }

  public boolean isGenerated() {
    return generated;
  }

  public boolean isRetried() {
    return retried;
  }

  public boolean isFolded() {
    return folded;
  }
}
