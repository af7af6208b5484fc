package io.github.tayberry.internal.http;

import static java.util.Objects.requireNonNull;

import io.github.tayberry.Api;
import io.github.tayberry.ApiException;
import io.github.tayberry.GraphQLRequest;
import io.github.tayberry.GraphQLResponse;
import io.github.tayberry.RequestContext;
import io.github.tayberry.internal.json.Json;
import io.github.tayberry.internal.result.Errors;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;

/**
 * What every transport of one endpoint shares: how an operation is read, and how it is answered.
 */
public final class Operations {
  private final Api api;
  private final DocumentSource documents;
  private final List<ResultChange> results;
  private final @Nullable Codec codec;
  private final int maxConcurrentRequests;
  private final Semaphore places;

  /** With no codec and no changes to results, JSON is written straight from the rows. */
  public Operations(
      Api api,
      DocumentSource documents,
      List<ResultChange> results,
      @Nullable Codec codec,
      int maxConcurrentRequests) {
    this.api = api;
    this.documents = documents;
    this.results = results;
    this.codec = codec;
    this.maxConcurrentRequests = maxConcurrentRequests;
    this.places = new Semaphore(maxConcurrentRequests);
  }

  public Api api() {
    return api;
  }

  public int maxConcurrentRequests() {
    return maxConcurrentRequests;
  }

  /** Counts a request against the limit, and returns what frees its place. */
  public Runnable takePlace() {
    if (!places.tryAcquire()) {
      throw Refusal.atLimit(maxConcurrentRequests, "requests", "maxConcurrentRequests");
    }
    return places::release;
  }

  /** JSON as maps, lists and plain values. Malformed text throws a {@link Refusal}. */
  public @Nullable Object decode(String json) {
    return decode(json, "The request body is not valid JSON: ");
  }

  public @Nullable Object decode(String json, String complaint) {

    try {
      return codec == null ? Json.parse(json) : codec.decoder().decode(json);
    } catch (IOException | RuntimeException malformed) {
      throw Refusal.badRequest(complaint + malformed.getMessage());
    }
  }

  /** The operation in a client's parameters, or an {@link ApiException} that says what is wrong. */
  public GraphQLRequest read(@Nullable Object parameters, Sender sender) {
    RequestParameters sent = RequestParameters.parse(parameters, this);
    return new GraphQLRequest(
        documents.textOf(sent),
        sent.operationName(),
        sent.variables(),
        sender.context(),
        sender.root());
  }

  /** A response as the client gets it, in UTF-8. */
  public byte[] encode(GraphQLRequest request, GraphQLResponse response) {
    if (results.isEmpty() && codec == null) {
      return response.toJson();
    }
    Map<String, @Nullable Object> result = response.toMap();
    for (ResultChange hook : results) {
      result =
          requireNonNull(
              hook.apply(request, new LinkedHashMap<>(result)), "The result hook returned null");
    }
    return write(result);
  }

  /** A response that holds only this error. It falls back on the built-in encoder. */
  public byte[] encodeError(ApiException cause) {
    Map<String, Object> result = Map.of("errors", List.of(Errors.toJson(cause)));
    try {
      return write(result);
    } catch (RuntimeException failure) {
      Errors.log(failure, "in the JSON encoder");
      return Json.write(result);
    }
  }

  /** A failure as a client may see it. */
  public static ApiException shown(Throwable failure) {
    return Errors.shown(failure, "in an HTTP request");
  }

  private byte[] write(Object result) {

    try {
      return codec == null ? Json.write(result) : codec.encoder().encode(result);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** The context and the root value that an HTTP request's operations get. */
  public record Sender(RequestContext context, @Nullable Object root) {}

  /** One of the application's changes to each result. */
  @FunctionalInterface
  public interface ResultChange {
    Map<String, @Nullable Object> apply(
        GraphQLRequest request, Map<String, @Nullable Object> result);
  }

  /** The application's own way to read and write JSON. */
  public record Codec(Decoder decoder, Encoder encoder) {
    @FunctionalInterface
    public interface Decoder {
      @Nullable Object decode(String json) throws IOException;
    }

    @FunctionalInterface
    public interface Encoder {
      byte[] encode(Object response) throws IOException;
    }
  }
}
