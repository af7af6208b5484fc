package io.github.tayberry.http;

import static java.util.Objects.requireNonNull;

import io.github.tayberry.internal.http.HeaderSyntax;
import io.github.tayberry.internal.result.Errors;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Changes the HTTP response to one request. The context hook is given it, and the resolvers of a
 * query or mutation sent over HTTP ask for it with {@code @FromContext Reply}. It is safe to share
 * between threads, and throws {@link IllegalStateException} once the response is settled.
 */
public final class Reply {
  private static final Set<String> RESERVED =
      Set.of(
          "connection",
          "content-encoding",
          "content-length",
          "content-type",
          "keep-alive",
          "trailer",
          "transfer-encoding",
          "upgrade");

  private final Map<String, List<String>> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final List<Runnable> tasks = new ArrayList<>();
  private final List<Runnable> cleanUps = new ArrayList<>();
  private int status;
  private boolean settled;

  Reply() {}

  /**
   * Sets a header, in place of an earlier value. {@code Set-Cookie} and {@code Vary} add up.
   *
   * @throws IllegalArgumentException if the value is not printable ASCII, or the name is malformed
   *     or is one that frames the body, such as {@code Content-Length}
   */
  public synchronized Reply header(String name, String value) {
    checkOpen();
    HeaderSyntax.checkName("header", name);
    HeaderSyntax.checkValue(name, value);
    if (RESERVED.contains(name.toLowerCase(Locale.ROOT))) {
      throw new IllegalArgumentException("Only the server can set the header " + name);
    }
    put(headers, name, List.of(value));
    return this;
  }

  /** Sets a cookie. */
  public Reply cookie(Cookie cookie) {
    return header("Set-Cookie", cookie.headerValue());
  }

  /**
   * Sets the status, which has to be one that allows a body. A subscription ignores it, and it
   * cannot turn a refusal into a success.
   *
   * @throws IllegalArgumentException for any other number
   */
  public synchronized Reply status(int code) {
    checkOpen();
    if (code < 200 || code > 599 || code == 204 || code == 205 || code == 304) {
      throw new IllegalArgumentException("A response with a body cannot have the status " + code);
    }
    this.status = code;
    return this;
  }

  /**
   * Runs a task after the response is sent, whether or not the operation succeeded. Tasks run in
   * order, and a failure is logged. Until they end, the request counts against {@code
   * maxConcurrentRequests} and delays a shutdown.
   */
  public synchronized Reply afterResponse(Runnable task) {
    checkOpen();
    tasks.add(requireNonNull(task, "task"));
    return this;
  }

  /** Frees something that resolvers and background tasks may use. */
  synchronized void atEnd(Runnable cleanUp) {
    cleanUps.add(cleanUp);
  }

  /** The response with these changes. Without background tasks, the request ends here. */
  synchronized EndpointResponse settle(EndpointResponse response) {
    settled = true;
    Map<String, List<String>> all = response.headers();
    if (!headers.isEmpty()) {
      Map<String, List<String>> merged = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
      merged.putAll(all);
      headers.forEach((name, values) -> put(merged, name, values));
      all = merged;
    }

    boolean hidesFailure = status < 400 && response.status() >= 400;
    int code =
        status == 0 || response.events().isPresent() || hidesFailure ? response.status() : status;
    @Nullable Runnable work = tasks.isEmpty() ? null : this::end;
    if (work == null) {
      end();
    }
    return response.settled(code, all, work);
  }

  /** Runs the background tasks, and then frees what the request holds. */
  void end() {
    synchronized (this) {
      settled = true;
    }
    try {
      tasks.forEach(Reply::runLogged);
    } finally {
      cleanUps.forEach(Reply::runLogged);
    }
  }

  private static void runLogged(Runnable task) {
    try {
      task.run();
    } catch (RuntimeException failure) {
      Errors.log(failure, "after a response");
    }
  }

  private static void put(Map<String, List<String>> into, String name, List<String> values) {
    boolean addsUp = name.equalsIgnoreCase("Set-Cookie") || name.equalsIgnoreCase("Vary");
    into.merge(
        name,
        values,
        (earlier, later) ->
            addsUp ? Stream.concat(earlier.stream(), later.stream()).toList() : later);
  }

  private void checkOpen() {
    if (settled) {
      throw new IllegalStateException("The response is already on its way");
    }
  }
}
