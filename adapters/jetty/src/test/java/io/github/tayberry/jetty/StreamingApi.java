package io.github.tayberry.jetty;

import io.github.tayberry.GraphQLRequest;
import io.github.tayberry.GraphQLResponse;
import io.github.tayberry.OperationType;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Flow;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.SubmissionPublisher;
import java.util.concurrent.atomic.AtomicLong;
import org.eclipse.jetty.server.Response;

/** An API whose streams a test controls. A request's whole query is one word that picks one. */
final class StreamingApi extends FakeApi {
  /** The stream of each "events" subscription, in the order in which they began. */
  final BlockingQueue<SubmissionPublisher<GraphQLResponse>> streams = new LinkedBlockingQueue<>();

  final Semaphore slowStarted = new Semaphore(0);
  final Semaphore slowMayEnd = new Semaphore(0);
  final CountDownLatch endlessCancelled = new CountDownLatch(1);

  static GraphQLResponse data(Object value) {
    return new Response(Map.of("data", value));
  }

  @Override
  public GraphQLResponse execute(GraphQLRequest request) {
    return switch (request.query()) {
      case "me" -> data(request.context().caller().name().orElse("nobody"));
      case "slow" -> {
        slowStarted.release();
        slowMayEnd.acquireUninterruptibly();
        yield data("done");
      }
      default ->
          new Response(Map.of("errors", List.of(Map.of("message", "a"), Map.of("message", "b"))));
    };
  }

  @Override
  public Flow.Publisher<GraphQLResponse> subscribe(GraphQLRequest request) {
    return subscriber -> {
      if (request.query().equals("endless")) {
        subscriber.onSubscribe(new Endless(subscriber, request.variables()));
        return;
      }
      var stream = new SubmissionPublisher<GraphQLResponse>(Runnable::run, 256);
      stream.subscribe(subscriber);
      if (request.query().equals("events")) {
        streams.add(stream);
      } else {
        stream.submit(execute(request));
        stream.close();
      }
    };
  }

  @Override
  public Optional<OperationType> operationType(GraphQLRequest request) {
    boolean streaming = Set.of("events", "endless").contains(request.query());
    return Optional.of(streaming ? OperationType.SUBSCRIPTION : OperationType.QUERY);
  }

  /** Answers every request for more at once, on the thread that asks. */
  private final class Endless implements Flow.Subscription {
    private final Flow.Subscriber<? super GraphQLResponse> subscriber;
    private final Object value;
    private final AtomicLong demand = new AtomicLong();

    Endless(Flow.Subscriber<? super GraphQLResponse> subscriber, Object value) {
      this.subscriber = subscriber;
      this.value = value;
    }

    @Override
    public void request(long count) {
      if (demand.getAndAdd(count) == 0) {
        do {
          subscriber.onNext(data(value));
        } while (demand.decrementAndGet() > 0);
      }
    }

    @Override
    public void cancel() {
      endlessCancelled.countDown();
    }
  }
}
