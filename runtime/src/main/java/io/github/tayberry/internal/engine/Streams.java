package io.github.tayberry.internal.engine;

import graphql.ExecutionResult;
import io.github.tayberry.GraphQLResponse;
import io.github.tayberry.internal.result.Errors;
import java.util.concurrent.Flow;
import java.util.concurrent.SubmissionPublisher;
import org.reactivestreams.FlowAdapters;

/** Small publishers of responses. */
final class Streams {
  private Streams() {}

  /** One response, and then the end. */
  static Flow.Publisher<GraphQLResponse> of(GraphQLResponse response) {
    return subscriber -> {
      try (SubmissionPublisher<GraphQLResponse> one = new SubmissionPublisher<>(Runnable::run, 1)) {
        one.subscribe(subscriber);
        one.submit(response);
      }
    };
  }

  /** The results of graphql-java's executor, as responses. */
  static Flow.Publisher<GraphQLResponse> ofResults(
      org.reactivestreams.Publisher<ExecutionResult> results) {
    return subscriber ->
        FlowAdapters.toFlowPublisher(results).subscribe(new Converting(subscriber));
  }

  private record Converting(Flow.Subscriber<? super GraphQLResponse> subscriber)
      implements Flow.Subscriber<ExecutionResult> {
    @Override
    public void onSubscribe(Flow.Subscription subscription) {
      subscriber.onSubscribe(subscription);
    }

    @Override
    public void onNext(ExecutionResult result) {
      subscriber.onNext(new MapResponse(result));
    }

    @Override
    public void onError(Throwable failure) {
      subscriber.onError(Errors.shown(failure, "in a subscription"));
    }

    @Override
    public void onComplete() {
      subscriber.onComplete();
    }
  }
}
