package io.github.tayberry.samples.manual.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.tayberry.Api;
import io.github.tayberry.GraphQLRequest;
import io.github.tayberry.GraphQLResponse;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Flow;
import java.util.concurrent.TimeUnit;

/** The response to a query or a mutation, or the first event of a subscription. */
public final class FirstResponse implements Flow.Subscriber<GraphQLResponse> {
  private final CompletableFuture<GraphQLResponse> response = new CompletableFuture<>();
  private volatile Flow.Subscription subscription;

  private FirstResponse() {}

  /** Returns once a query or a mutation has run, or a subscription has started. */
  public static FirstResponse to(Api api, GraphQLRequest request) {
    FirstResponse first = new FirstResponse();
    api.subscribe(request).subscribe(first);
    return first;
  }

  /** Waits for the response. */
  public String json() {
    return new String(response.orTimeout(1, TimeUnit.MINUTES).join().toJson(), UTF_8);
  }

  @Override
  public void onSubscribe(Flow.Subscription started) {
    subscription = started;
    started.request(1);
  }

  @Override
  public void onNext(GraphQLResponse item) {
    response.complete(item);
    subscription.cancel();
  }

  @Override
  public void onError(Throwable failure) {
    response.completeExceptionally(failure);
  }

  @Override
  public void onComplete() {
    response.completeExceptionally(new AssertionError("The stream ended with no response."));
  }
}
