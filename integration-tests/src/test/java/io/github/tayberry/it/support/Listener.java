package io.github.tayberry.it.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.tayberry.Api;
import io.github.tayberry.ApiException;
import io.github.tayberry.GraphQLRequest;
import io.github.tayberry.GraphQLResponse;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Flow;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.SubmissionPublisher;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** A subscriber that keeps what it gets, for a test to wait on. */
public final class Listener implements Flow.Subscriber<GraphQLResponse>, AutoCloseable {
  private static final Object COMPLETE = "complete";

  private final BlockingQueue<Object> signals = new LinkedBlockingQueue<>();
  private final long demand;
  private volatile Flow.Subscription subscription;

  private Listener(long demand) {
    this.demand = demand;
  }

  public static Listener to(Api api, GraphQLRequest request) {
    return subscribed(api, request, Long.MAX_VALUE);
  }

  /** One that asks for nothing until told to. */
  public static Listener stalled(Api api, GraphQLRequest request) {
    return subscribed(api, request, 0);
  }

  /** A publisher that is busy on another thread drops a cancelled subscriber a moment later. */
  public static void awaitNoneOn(SubmissionPublisher<?> publisher) {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(60);
    while (publisher.hasSubscribers()) {
      assertThat(deadline - System.nanoTime()).as("time left to cancel").isPositive();
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(5));
    }
  }

  private static Listener subscribed(Api api, GraphQLRequest request, long demand) {
    Listener listener = new Listener(demand);
    api.subscribe(request).subscribe(listener);
    return listener;
  }

  public void request(long count) {
    subscription.request(count);
  }

  public Answer next() {
    Object signal = take();
    assertThat(signal).isInstanceOf(GraphQLResponse.class);
    return new Answer(new String(((GraphQLResponse) signal).toJson(), UTF_8), List.of());
  }

  /** Asserts that the subscription never started, and gives the response that says why. */
  public Answer refusal() {
    Answer answer = next();
    assertThat(answer.at("/data").isMissingNode()).as("no data in %s", answer.json()).isTrue();
    completes();
    return answer;
  }

  public ApiException failure() {
    Object signal = take();
    assertThat(signal).isInstanceOf(ApiException.class);
    return (ApiException) signal;
  }

  public void completes() {
    assertThat(take()).isSameAs(COMPLETE);
  }

  /** How many signals have come and not been taken. */
  public int unread() {
    return signals.size();
  }

  @Override
  public void close() {
    subscription.cancel();
  }

  @Override
  public void onSubscribe(Flow.Subscription given) {
    subscription = given;
    if (demand > 0) {
      given.request(demand);
    }
  }

  @Override
  public void onNext(GraphQLResponse response) {
    signals.add(response);
  }

  @Override
  public void onError(Throwable failure) {
    signals.add(failure);
  }

  @Override
  public void onComplete() {
    signals.add(COMPLETE);
  }

  private Object take() {
    try {
      return requireNonNull(signals.poll(60, TimeUnit.SECONDS), "Nothing came");
    } catch (InterruptedException interrupted) {
      throw new AssertionError(interrupted);
    }
  }
}
