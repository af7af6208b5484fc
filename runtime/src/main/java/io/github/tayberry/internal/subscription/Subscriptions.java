package io.github.tayberry.internal.subscription;

import io.github.tayberry.internal.change.ChangeFeed;
import io.github.tayberry.internal.change.Topic;
import io.github.tayberry.internal.fetch.Events;
import io.github.tayberry.internal.fetch.RootFields;
import io.github.tayberry.internal.operation.Selection;
import io.github.tayberry.internal.request.Request;
import io.github.tayberry.internal.result.Errors;
import io.github.tayberry.spi.plan.Fetch;
import io.github.tayberry.spi.plan.FieldPlan;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Flow;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Starts the subscriptions of one API. */
public final class Subscriptions {
  private static final int SHARE_OF_HEAP = 8;

  private final Workers workers = new Workers();
  private final Backlogs backlogs = new Backlogs(Runtime.getRuntime().maxMemory() / SHARE_OF_HEAP);

  // Guarded by itself.
  private final Map<Object, Watch<?>> watches = new HashMap<>();

  /**
   * The events of a subscription field.
   *
   * @param sameAs equal for subscriptions that would get equal events, which then share them
   * @param render makes an event of the field's value
   * @throws ApiException if the subscription is refused
   */
  public <T> Flow.Publisher<T> open(
      Request request,
      Selection selection,
      FieldPlan field,
      Object sameAs,
      Function<@Nullable Object, Event<T>> render) {
    try {
      Events events = new Events(request, selection, field);
      if (field.fetch() instanceof Fetch.Changes changes) {
        Topic topic =
            request
                .services()
                .feed()
                .topic(request.context(), changes.target().entity().type(), changes.kind());
        return stream(
            request,
            outbox ->
                join(
                    topic,
                    List.of(topic, sameAs),
                    outbox,
                    () -> new Watch<>(events, render, workers.lane()),
                    request.services().feed()));
      }
      Flow.Publisher<?> items = events.open();
      return stream(
          request, outbox -> items.subscribe(new Relay<>(events, render, outbox, workers)));
    } catch (RuntimeException failure) {
      throw Errors.shown(RootFields.translate(failure, request), "in " + field.coordinate());
    }
  }

  private <T> Flow.Publisher<T> stream(Request request, Consumer<Outbox<T>> connect) {
    return subscriber -> {
      Outbox<T> outbox =
          new Outbox<>(subscriber, backlogs, request.services().limits().subscriberBytes());
      // Connected first, so that a subscriber misses nothing that happens after onSubscribe.
      try {
        connect.accept(outbox);
      } catch (RuntimeException failure) {
        outbox.fail(Errors.shown(RootFields.translate(failure, request), "while subscribing"));
      }
      outbox.start();
    };
  }

  @SuppressWarnings("unchecked") // Equal subscriptions are rendered alike.
  private <T> void join(
      Topic topic, Object key, Outbox<T> outbox, Supplier<Watch<T>> first, ChangeFeed feed) {
    Watch<T> watch;
    synchronized (watches) {
      watch = (Watch<T>) watches.computeIfAbsent(key, absent -> first.get());
      watch.outboxes().add(outbox);
      feed.watch(topic, watch);
    }
    outbox.onClose(
        () -> {
          synchronized (watches) {
            watch.outboxes().remove(outbox);
            if (watch.outboxes().isEmpty()) {
              watches.remove(key);
              feed.unwatch(topic, watch);
            }
          }
        });
  }
}
