package io.github.tayberry.jetty;

import io.github.tayberry.internal.result.Errors;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpMethod;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;

/** Answers health checks, even while the server is overloaded or draining. */
final class HealthHandler extends Handler.Wrapper {
  private final Map<String, BooleanSupplier> checksByPath;

  HealthHandler(BooleanSupplier live, BooleanSupplier ready, Handler others) {
    super(others);
    this.checksByPath = Map.of("/health/live", live, "/health/ready", ready);
  }

  @Override
  public boolean handle(Request request, Response response, Callback callback) throws Exception {
    boolean reads =
        HttpMethod.GET.is(request.getMethod()) || HttpMethod.HEAD.is(request.getMethod());
    BooleanSupplier check = reads ? checksByPath.get(Request.getPathInContext(request)) : null;
    if (check == null) {
      return super.handle(request, response, callback);
    }
    boolean up = passes(check);
    response.setStatus(up ? HttpStatus.OK_200 : HttpStatus.SERVICE_UNAVAILABLE_503);
    response
        .getHeaders()
        .put(HttpHeader.CONTENT_TYPE, JsonErrors.CONTENT_TYPE)
        .put(HttpHeader.CACHE_CONTROL, "no-store");
    Content.Sink.write(response, true, "{\"status\":\"" + (up ? "UP" : "DOWN") + "\"}", callback);
    return true;
  }

  private static boolean passes(BooleanSupplier check) {
    try {
      return check.getAsBoolean();
    } catch (RuntimeException failure) {
      Errors.log(failure, "in a health check");
      return false;
    }
  }
}
