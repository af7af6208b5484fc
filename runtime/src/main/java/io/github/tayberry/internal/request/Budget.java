package io.github.tayberry.internal.request;

import io.github.tayberry.ApiException;
import io.github.tayberry.ErrorCode;
import io.github.tayberry.Limits;
import java.time.Duration;

/** The time and the response size that one request has left. */
public final class Budget {
  private final Limits limits;
  private final long deadline;
  private int objects;

  public Budget(Limits limits) {
    this.limits = limits;
    this.deadline = System.nanoTime() + limits.timeout().toNanos();
  }

  /** How many more objects the response may hold. */
  public int objectsLeft() {
    return limits.responseObjects() - objects;
  }

  /** Counts objects of the response. */
  public void spend(int count) {
    if (count > objectsLeft()) {
      throw tooLarge();
    }
    objects += count;
  }

  /** Takes back objects that were counted as they were read, to count them as they are written. */
  public void restore(int objectsLeft) {
    objects = limits.responseObjects() - objectsLeft;
  }

  public ApiException tooLarge() {
    return new ApiException(
        ErrorCode.LIMIT_EXCEEDED,
        "The response would hold more than "
            + limits.responseObjects()
            + " objects (limit: responseObjects). Select less, or page the nested lists.");
  }

  /** The time left, which is positive. */
  public Duration timeLeft() {
    checkTime();
    return Duration.ofNanos(Math.max(1, deadline - System.nanoTime()));
  }

  public void checkTime() {
    if (isOverdue()) {
      throw tooSlow();
    }
  }

  public boolean isOverdue() {
    return deadline - System.nanoTime() <= 0;
  }

  public ApiException tooSlow() {
    return new ApiException(
        ErrorCode.LIMIT_EXCEEDED,
        "The request took longer than " + limits.timeout().toMillis() + " ms (limit: timeout).");
  }
}
