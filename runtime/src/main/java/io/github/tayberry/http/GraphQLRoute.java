package io.github.tayberry.http;

import io.github.tayberry.ApiException;
import io.github.tayberry.ErrorCode;
import io.github.tayberry.GraphQLRequest;
import io.github.tayberry.GraphQLResponse;
import io.github.tayberry.OperationType;
import io.github.tayberry.internal.http.Accept;
import io.github.tayberry.internal.http.Accept.Media;
import io.github.tayberry.internal.http.Operations;
import io.github.tayberry.internal.http.QueryString;
import io.github.tayberry.internal.http.Refusal;
import io.github.tayberry.internal.http.multipart.MultipartRequest;
import io.github.tayberry.internal.http.sse.ServerSentEvents;
import java.io.ByteArrayOutputStream;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;

/** GraphQL over HTTP: finds the operations in a request, and picks the form of their answer. */
final class GraphQLRoute implements Route {
  private static final List<String> PREFLIGHT_HEADERS =
      List.of("GraphQL-Require-Preflight", "Apollo-Require-Preflight", "X-Apollo-Operation-Name");

  private final Operations operations;
  private final Settings settings;
  private final Semaphore streams;

  GraphQLRoute(Operations operations, Settings settings) {
    this.operations = operations;
    this.settings = settings;
    this.streams = new Semaphore(settings.maxEventStreams());
  }

  @Override
  public EndpointResponse answer(Exchange exchange) {
    EndpointRequest request = exchange.request();
    boolean get = settings.allowGet() && request.method().equals("GET");
    if (!get && !request.method().equals("POST")) {
      exchange.reply().header("Allow", settings.allowGet() ? "GET, POST" : "POST");
      throw Refusal.of(
          405, "The method is " + request.method() + ". Send a POST of application/json.");
    }
    Accept accept = acceptOf(request);
    Media media = accept.single();
    if (media == null) {
      throw Refusal.of(
          406,
          "The Accept header must allow application/graphql-response+json, application/json or"
              + " text/event-stream.");
    }
    Object parameters = get ? QueryString.firstValues(request.parameters()) : readBody(exchange);
    if (parameters instanceof List<?> batch) {
      return answerBatch(batch, exchange, media);
    }
    GraphQLRequest operation = operations.read(parameters, exchange.senderWithReply());
    // A plain POST runs whatever it holds, and is spared this look at the document.
    if (get || accept.events()) {
      OperationType type = operations.api().operationType(operation).orElse(null);
      if (get && type == OperationType.MUTATION) {
        exchange.reply().header("Allow", "POST");
        throw Refusal.of(405, "A GET cannot run a mutation. Send a POST of application/json.");
      }
      if (type == OperationType.SUBSCRIPTION) {
        if (!accept.events()) {
          throw Refusal.of(406, "A subscription needs Accept: text/event-stream, or a WebSocket.");
        }
        return stream(operation.withContext(exchange.sender().context()));
      }
    }
    GraphQLResponse response = operations.api().execute(operation);
    byte[] json = operations.encode(operation, response);
    return new EndpointResponse(
        media == Media.GRAPHQL_RESPONSE && !response.hasData() ? statusOfRefused(response) : 200,
        media.headers(),
        media == Media.EVENTS ? ServerSentEvents.only(json) : json);
  }

  static Accept acceptOf(EndpointRequest request) {
    return Accept.of(request.headers().first("Accept").orElse(""));
  }

  private @Nullable Object readBody(Exchange exchange) {
    UploadLimits uploads = settings.uploads();
    if (uploads == null || !exchange.body().isMultipart()) {
      return exchange.readJson();
    }
    refuseCrossSiteForm(exchange.request().headers());
    MultipartRequest.Bounds bounds =
        new MultipartRequest.Bounds(
            uploads.maxFiles(),
            uploads.maxFileBytes(),
            uploads.maxTotalBytes(),
            settings.maxBodyBytes());
    return new MultipartRequest(bounds, exchange.reply()::atEnd).read(exchange.body(), operations);
  }

  /** Any site's form can post this media type, with the user's cookies, but cannot add a header. */
  private void refuseCrossSiteForm(RequestHeaders headers) {
    Cors cors = settings.cors();
    if (cors.trusts(headers)) {
      return;
    }
    if (!cors.isOpenToAll()) {
      throw new ApiException(
          ErrorCode.FORBIDDEN, "The upload comes from another site, which CORS does not allow.");
    }
    if (PREFLIGHT_HEADERS.stream().allMatch(name -> headers.first(name).isEmpty())) {
      throw new ApiException(
          ErrorCode.FORBIDDEN,
          "An upload from another site needs the header GraphQL-Require-Preflight.");
    }
  }

  private EndpointResponse answerBatch(List<?> batch, Exchange exchange, Media media) {
    if (settings.maxBatchSize() == 0 || media == Media.EVENTS) {
      throw Refusal.badRequest(
          "The request must be a JSON object: batches are "
              + (media == Media.EVENTS ? "not sent as events." : "turned off (maxBatchSize)."));
    }
    if (batch.isEmpty()) {
      throw Refusal.badRequest("The batch is empty.");
    }
    if (batch.size() > settings.maxBatchSize()) {
      throw Refusal.tooLarge("The batch", settings.maxBatchSize(), "operations", "maxBatchSize");
    }
    Operations.Sender sender = exchange.senderWithReply();
    ByteArrayOutputStream json = new ByteArrayOutputStream();
    for (Object parameters : batch) {
      json.write(json.size() == 0 ? '[' : ',');
      json.writeBytes(answerInBatch(parameters, sender));
    }
    json.write(']');
    return new EndpointResponse(200, media.headers(), json.toByteArray());
  }

  /** A failure stays in its place, since the mutations before it have been committed. */
  private byte[] answerInBatch(@Nullable Object parameters, Operations.Sender sender) {
    try {
      GraphQLRequest operation = operations.read(parameters, sender);
      return operations.encode(operation, operations.api().execute(operation));
    } catch (RuntimeException failure) {
      return operations.encodeError(Operations.shown(failure));
    }
  }

  private EndpointResponse stream(GraphQLRequest subscription) {
    if (!streams.tryAcquire()) {
      throw Refusal.atLimit(settings.maxEventStreams(), "streams", "maxEventStreams");
    }
    ServerSentEvents events = new ServerSentEvents(operations, subscription, settings.keepAlive());
    events.ended().thenRun(streams::release);
    try {
      events.subscribe();
    } catch (RuntimeException | Error failure) {
      events.cancel();
      throw failure;
    }
    return EndpointResponse.streaming(events);
  }

  private static int statusOfRefused(GraphQLResponse response) {
    return response.toMap().get("errors") instanceof List<?> errors
            && !errors.isEmpty()
            && errors.get(0) instanceof Map<?, ?> error
            && error.get("extensions") instanceof Map<?, ?> extensions
        ? Refusal.statusOf(String.valueOf(extensions.get("code")))
        : 400;
  }

  /** See {@link GraphQLEndpoint.Builder}. With no limits for uploads, they are turned off. */
  record Settings(
      boolean allowGet,
      int maxBodyBytes,
      int maxBatchSize,
      @Nullable UploadLimits uploads,
      Cors cors,
      int maxEventStreams,
      Duration keepAlive) {}
}
