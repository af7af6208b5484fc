package io.github.tayberry.internal.subscription;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.Flow;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BacklogsTest {
  private final Backlogs backlogs = new Backlogs(10_000);

  @Test
  void theSubscriberFurthestBehindIsDroppedWhenAllTogetherHoldTooMuch() {
    Stalled far = new Stalled();
    Stalled near = new Stalled();
    far.outbox.offer(new Event<>("a", 6_000));
    near.outbox.offer(new Event<>("b", 3_000));
    assertThat(far.failure).isNull();

    near.outbox.offer(new Event<>("c", 2_000));

    assertThat(far.failure).hasMessageContaining("no room");
    assertThat(near.failure).isNull();
  }

  @Test
  void aSharedEventCountsOnceAndOnlyWhileItWaits() {
    List<Stalled> all = Stream.generate(Stalled::new).limit(50).toList();

    for (int round = 0; round < 5; round++) {
      Event<String> event = new Event<>("a", 6_000);
      all.forEach(each -> each.outbox.offer(event));
      all.forEach(each -> each.outbox.request(1));
    }

    assertThat(all).allMatch(each -> each.failure == null && each.received == 5);
  }

  private final class Stalled implements Flow.Subscriber<String> {
    final Outbox<String> outbox = new Outbox<>(this, backlogs, 1_000_000);
    Throwable failure;
    int received;

    Stalled() {
      outbox.start();
    }

    @Override
    public void onSubscribe(Flow.Subscription subscription) {}

    @Override
    public void onNext(String item) {
      received++;
    }

    @Override
    public void onError(Throwable thrown) {
      failure = thrown;
    }

    @Override
    public void onComplete() {}
  }
}
