package io.github.tayberry.internal.request;

import io.github.tayberry.ApiException;
import io.github.tayberry.Limits;
import io.github.tayberry.internal.error.Limit;
import io.github.tayberry.internal.operation.Shape;
import io.github.tayberry.internal.result.Failure;
import io.github.tayberry.internal.result.ResponseObject;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The time and the response size that one request has left. */
public final class Budget {
  // An error takes far more memory than its text does.
  private static final int ERROR_BYTES = 1_000;
  private static final int SMALL_VALUE_BYTES = 4;

  private final Limits limits;
  private final long deadline;
  private int objects;
  private long bytes;

  public Budget(Limits limits) {
    this.limits = limits;
    this.deadline = System.nanoTime() + limits.timeout().toNanos();
  }

  /** How many more objects the response may hold. */
  public int objectsLeft() {
    return limits.responseObjects() - objects;
  }

  /** Counts an object of the response. */
  public void spend(Shape shape) {
    if (objectsLeft() == 0) {
      throw tooLarge();
    }
    objects++;
    spendBytes(shape.leastBytes());
  }

  /** What has been spent so far. */
  public Mark mark() {
    return new Mark(objects, bytes);
  }

  /** Takes back what was spent since a mark. */
  public void restore(Mark mark) {
    objects = mark.objects();
    bytes = mark.bytes();
  }

  /**
   * Counts the value that was read since a mark as it will be written, when each shared row appears
   * many times.
   */
  public void recount(Mark mark, @Nullable Object value) {
    restore(mark);
    try {
      count(value, 0);
    } catch (ApiException exceeded) {
      restore(mark);
      throw exceeded;
    }
  }

  public ApiException tooLarge() {
    return Limit.RESPONSE_OBJECTS.exceeded(
        "The response would hold more than " + limits.responseObjects() + " objects",
        "Select less, or page the nested lists.");
  }

  /** The time left, which is positive. */
  public Duration timeLeft() {
    checkTime();
    return Duration.ofNanos(Math.max(1, deadline - System.nanoTime()));
  }

  /** The time to the deadline. JDBC counts whole seconds, and zero would mean no limit at all. */
  public int secondsLeft() {
    long seconds = Math.max(1, timeLeft().plusMillis(999).toSeconds());
    return (int) Math.min(seconds, Integer.MAX_VALUE / 1000);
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
    return Limit.TIMEOUT.exceeded(
        "The request took longer than " + limits.timeout().toMillis() + " ms");
  }

  private void count(@Nullable Object value, long pathBytes) {
    // The usual values come first, because a failed test for an interface is slow.
    if (value instanceof String text) {
      spendBytes(text.length() + 1L);
    } else if (value == null || value instanceof Number) {
      spendBytes(SMALL_VALUE_BYTES);
    } else if (value instanceof ResponseObject row) {
      Shape shape = row.shape();
      spend(shape);
      for (int slot = 0; slot < shape.fields().size(); slot++) {
        count(row.get(slot), pathBytes + shape.jsonKey(slot).length);
      }
    } else if (value instanceof List<?> items) {
      spendBytes(items.size());
      for (Object item : items) {
        count(item, pathBytes);
      }
    } else if (value instanceof Map<?, ?> json) {
      json.forEach(
          (key, member) -> {
            count(key, pathBytes);
            count(member, pathBytes);
          });
    } else {
      spendBytes(value instanceof Failure ? ERROR_BYTES + pathBytes : SMALL_VALUE_BYTES);
    }
  }

  private void spendBytes(long more) {
    bytes += more;
    if (bytes > limits.responseBytes()) {
      throw Limit.RESPONSE_BYTES.exceeded(
          "The response would be larger than " + limits.responseBytes() + " bytes",
          "Select less, or page the nested lists.");
    }
  }

  /** A state of the budget to go back to. */
  public record Mark(int objects, long bytes) {}
}
