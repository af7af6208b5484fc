package io.github.tayberry.internal.subscription;

import java.util.concurrent.atomic.AtomicInteger;

/**
 * What a subscriber gets for one event, with its weight. Subscribers that read together share it.
 */
public final class Event<T> {
  final T item;
  final long bytes;

  /** How many outboxes hold it. */
  final AtomicInteger holders = new AtomicInteger();

  public Event(T item, long bytes) {
    this.item = item;
    this.bytes = bytes;
  }
}
