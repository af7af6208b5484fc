package io.github.tayberry.samples.manual.support;

import io.github.tayberry.jetty.GraphQLServer;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;

/** Sends requests to a server that an example has started. Headers are names and values in turn. */
public final class Http {
  private static final HttpClient CLIENT =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  private Http() {}

  public static HttpResponse<String> get(GraphQLServer server, String path, String... headers)
      throws IOException, InterruptedException {
    return send(HttpRequest.newBuilder(server.uri().resolve(path)).headers(headers));
  }

  public static HttpResponse<String> post(
      GraphQLServer server, String path, String body, String... headers)
      throws IOException, InterruptedException {
    return send(
        HttpRequest.newBuilder(server.uri().resolve(path))
            .headers(headers)
            .POST(HttpRequest.BodyPublishers.ofString(body)));
  }

  private static HttpResponse<String> send(HttpRequest.Builder request)
      throws IOException, InterruptedException {
    return CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofString());
  }
}
