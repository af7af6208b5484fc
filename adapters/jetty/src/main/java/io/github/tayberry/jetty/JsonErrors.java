package io.github.tayberry.jetty;

import io.github.tayberry.ApiException;
import io.github.tayberry.ErrorCode;
import io.github.tayberry.internal.json.Json;
import io.github.tayberry.internal.result.Errors;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.handler.ErrorHandler;
import org.eclipse.jetty.util.Callback;

/** Gives Jetty's own refusals, such as that of a URL that is too long, the form of all others. */
final class JsonErrors implements Request.Handler {
  static final String CONTENT_TYPE = "application/json; charset=utf-8";

  @Override
  public boolean handle(Request request, Response response, Callback callback) {
    int status = response.getStatus();
    // The message of a failure on the server is an exception's, and not for clients.
    Object detail = status < 500 ? request.getAttribute(ErrorHandler.ERROR_MESSAGE) : null;
    String message = detail == null ? HttpStatus.getMessage(status) : detail.toString();
    Map<String, Object> error = Errors.toJson(new ApiException(codeOf(status), message));
    response
        .getHeaders()
        .put(HttpHeader.CONTENT_TYPE, CONTENT_TYPE)
        .put(HttpHeader.CACHE_CONTROL, "no-store")
        .put("X-Content-Type-Options", "nosniff");
    response.write(true, ByteBuffer.wrap(Json.write(Map.of("errors", List.of(error)))), callback);
    return true;
  }

  private static ErrorCode codeOf(int status) {
    return switch (status) {
      case 401 -> ErrorCode.UNAUTHENTICATED;
      case 403 -> ErrorCode.FORBIDDEN;
      case 404 -> ErrorCode.NOT_FOUND;
      case 413, 414, 431 -> ErrorCode.LIMIT_EXCEEDED;
      case 503 -> ErrorCode.SERVICE_UNAVAILABLE;
      default -> status < 500 ? ErrorCode.BAD_USER_INPUT : ErrorCode.INTERNAL_SERVER_ERROR;
    };
  }
}
