package io.github.tayberry.internal.subscription;

import static java.util.Objects.requireNonNull;

import io.github.tayberry.Limits;
import io.github.tayberry.internal.execution.EventReader;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.Flow;
import java.util.concurrent.Future;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Takes the items of the application's publisher to one subscriber. It stops asking while the
 * subscriber is behind, but only briefly, since a publisher may hold up its other subscribers for
 * it.
 */
final class Relay<T> implements Flow.Subscriber<Object> {
  private static final Duration LONGEST_PAUSE = Duration.ofSeconds(5);
  private static final int SHARE_OF_LIMIT = 16;

  private final EventReader events;
  private final Function<@Nullable Object, Event<T>> render;
  private final Outbox<T> outbox;
  private final Workers workers;
  private final Executor lane;
  private volatile Flow.@Nullable Subscription source;

  Relay(
      EventReader events,
      Function<@Nullable Object, Event<T>> render,
      Outbox<T> outbox,
      Workers workers) {
    this.events = events;
    this.render = render;
    this.outbox = outbox;
    this.workers = workers;
    this.lane = workers.lane();
  }

  @Override
  public void onSubscribe(Flow.Subscription subscription) {
    source = subscription;
    outbox.onClose(subscription::cancel);
    subscription.request(1);
  }

  @Override
  public void onNext(Object item) {
    lane.execute(
        () -> {
          try {
            events.ofItem(item).forEach(value -> outbox.offer(render.apply(value)));
            askForNext();
          } catch (RuntimeException | Error failure) {
            // Nothing would ask for the next item, and the client would wait for ever.
            outbox.fail(events.reasonFor(failure));
          }
        });
  }

  @Override
  public void onError(Throwable failure) {
    lane.execute(() -> outbox.fail(events.reasonFor(failure)));
  }

  @Override
  public void onComplete() {
    lane.execute(outbox::complete);
  }

  private void askForNext() {
    Flow.Subscription items = requireNonNull(source);
    Limits limits = events.request().services().limits();
    if (outbox.waitingBytes() <= limits.subscriberBytes() / SHARE_OF_LIMIT) {
      items.request(1);
      return;
    }
    Duration pause = Collections.min(List.of(LONGEST_PAUSE, limits.timeout()));
    Future<?> giveUp =
        workers.after(
            pause, () -> outbox.drop("it did not catch up within " + pause.toMillis() + " ms"));
    outbox.whenEmpty(
        () -> {
          giveUp.cancel(false);
          lane.execute(() -> items.request(1));
        });
  }
}
