package io.github.tayberry.internal.subscription;

import java.util.Comparator;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;

/** The memory that all the waiting events of one API may take together. */
final class Backlogs {
  private static final int EVENT_BYTES = 96;
  private static final int SLOT_BYTES = 8;

  private final long most;
  private final AtomicLong total = new AtomicLong();
  private final Set<Outbox<?>> outboxes = ConcurrentHashMap.newKeySet();

  Backlogs(long most) {
    this.most = most;
  }

  void add(Outbox<?> outbox) {
    outboxes.add(outbox);
  }

  void remove(Outbox<?> outbox) {
    outboxes.remove(outbox);
  }

  void hold(Event<?> event) {
    total.addAndGet(
        SLOT_BYTES + (event.holders.getAndIncrement() == 0 ? EVENT_BYTES + event.bytes : 0));
  }

  void release(Event<?> event) {
    total.addAndGet(
        -SLOT_BYTES - (event.holders.decrementAndGet() == 0 ? EVENT_BYTES + event.bytes : 0));
  }

  /** Drops the subscribers that are furthest behind, until the rest fit. */
  void trim() {
    while (total.get() > most) {
      Outbox<?> furthest =
          outboxes.stream().max(Comparator.comparingLong(Outbox::waitingBytes)).orElse(null);
      if (furthest == null || furthest.waitingBytes() == 0) {
        return;
      }
      furthest.drop("the server has no room for more waiting events");
    }
  }
}
