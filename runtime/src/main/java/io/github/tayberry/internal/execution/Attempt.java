package io.github.tayberry.internal.execution;

import static java.util.Objects.requireNonNull;

import io.github.tayberry.internal.hibernate.UnitOfWork;
import io.github.tayberry.internal.result.DatabaseFailures;
import io.github.tayberry.internal.write.DefaultWrites;
import io.github.tayberry.spi.plan.MutationPlan;
import jakarta.persistence.EntityManager;
import org.jspecify.annotations.Nullable;

/** One try at a mutation field, and whether another may follow it. */
final class Attempt {
  private static final int MOST_FOR_UPSERTS = 5;
  // Under serializable isolation, only one of the writers of a row gets through at a time.
  private static final int MOST = 100;

  private final @Nullable Attempt previous;
  private final int number;
  private @Nullable Object session;
  private @Nullable DefaultWrites writer;
  private boolean joined;

  @Nullable RuntimeException failure;

  /** Whether all is done but the commit. */
  boolean isCommitting;

  Attempt(@Nullable Attempt previous) {
    this.previous = previous;
    this.number = previous == null ? 1 : previous.number + 1;
  }

  /** Runs as the transaction begins. */
  void begin(EntityManager entityManager, DefaultWrites newWriter) {
    session = UnitOfWork.behind(entityManager);
    writer = newWriter;
    if (previous != null && previous.session == session) {
      // The mutation is part of a longer transaction, which the first failure has doomed.
      joined = true;
      throw requireNonNull(previous.failure);
    }
  }

  void end() {
    if (writer != null) {
      writer.close();
    }
  }

  boolean isWorthRepeating(RuntimeException thrown, MutationPlan mutation) {
    if (joined || number == MOST) {
      return false;
    }
    boolean lostLocks = DatabaseFailures.isTransient(thrown);
    if (lostLocks
        && mutation.isGenerated()
        && (writer == null || !writer.hasRunApplicationCode())) {
      return true;
    }
    return mutation.isRetried()
        && number < MOST_FOR_UPSERTS
        && (lostLocks || DatabaseFailures.isDuplicate(thrown));
  }
}
