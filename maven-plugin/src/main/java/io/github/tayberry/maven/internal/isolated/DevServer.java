package io.github.tayberry.maven.internal.isolated;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import io.github.tayberry.Api;
import io.github.tayberry.ApiException;
import io.github.tayberry.ErrorCode;
import io.github.tayberry.GraphQLRequest;
import io.github.tayberry.RequestContext;
import io.github.tayberry.http.EndpointRequest;
import io.github.tayberry.http.GraphQLEndpoint;
import io.github.tayberry.http.UploadLimits;
import io.github.tayberry.jetty.GraphQLServer;
import io.github.tayberry.maven.internal.bridge.GoalFailure;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The server of {@code dev}. Only this class needs Jetty, which {@code explain} does not load. */
final class DevServer {
  private static final Pattern LOCAL_HOST =
      Pattern.compile("(?i)((.+\\.)?localhost|127\\.0\\.0\\.1|\\[::1])(:\\d+)?");

  private final Consumer<String> console;
  private final GraphQLServer server;

  DevServer(Api api, RequestContext context, int port, Consumer<String> console) {
    this.console = console;
    GraphQLEndpoint endpoint =
        GraphQLEndpoint.builder(api)
            .context((request, reply) -> admit(request, context))
            .result(this::withStatements)
            .uploads(UploadLimits.defaults())
            .build();
    try {
      server =
          GraphQLServer.builder(endpoint)
              .host("127.0.0.1")
              .port(port)
              .shutdownTimeout(Duration.ofSeconds(5))
              .start();
    } catch (IOException failure) {
      throw GoalFailure.of(
          "Cannot listen on port " + port + ", so choose another with -Dtayberry.port", failure);
    }
  }

  URI uri() {
    return server.uri();
  }

  void stop() {
    server.close();
  }

  /** Nobody signs in here, so a site whose name was made to resolve to this machine is refused. */
  private static RequestContext admit(EndpointRequest request, RequestContext context) {
    if (!LOCAL_HOST.matcher(request.headers().first("Host").orElse("localhost")).matches()) {
      throw new ApiException(
          ErrorCode.FORBIDDEN, "The development server answers only at localhost and 127.0.0.1.");
    }
    return context.with(Statements.Log.class, new Statements.Log());
  }

  private Map<String, @Nullable Object> withStatements(
      GraphQLRequest request, Map<String, @Nullable Object> result) {
    List<String> statements = request.context().get(Statements.Log.class).drain();
    Map<Object, @Nullable Object> extensions = new LinkedHashMap<>();
    if (result.get("extensions") instanceof Map<?, ?> existing) {
      extensions.putAll(existing);
    }
    extensions.put("statements", statements);
    result.put("extensions", extensions);

    String name = requireNonNullElse(request.operationName(), "");
    console.accept(
        (name.matches("\\w+") ? name : "Request")
            + ": "
            + statements.size()
            + (statements.size() == 1 ? " statement" : " statements")
            + statements.stream().map("\n  "::concat).collect(joining()));
    return result;
  }
}
