package io.github.tayberry.jetty;

import static java.util.Objects.requireNonNull;

import io.github.tayberry.graphiql.IdePages;
import io.github.tayberry.http.EndpointRequest;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;

/** The page that a browser gets at the endpoint's path. */
public final class Ide {
  private final Function<EndpointRequest, Optional<IdePages.Content>> pages;

  private Ide(Function<EndpointRequest, Optional<IdePages.Content>> pages) {
    this.pages = pages;
  }

  /** GraphiQL, served from the class path with no other host involved. */
  public static Ide graphiQL() {
    return new Ide(IdePages::graphiQL);
  }

  /** A page of the application's own, sent as it is. It may load scripts from anywhere. */
  public static Ide page(String html) {
    requireNonNull(html, "html");
    return new Ide(request -> IdePages.page(request, html));
  }

  /** No page: a browser is answered as any other client. */
  public static Ide none() {
    return new Ide(request -> Optional.empty());
  }

  /**
   * The IDE that {@code choice} gives for each request of a browser, which is told to keep no copy.
   * It is asked for GraphiQL's files too, and never for an operation. It may block.
   */
  public static Ide byRequest(Function<EndpointRequest, Ide> choice) {
    requireNonNull(choice, "choice");
    return new Ide(
        request ->
            IdePages.isAskedFor(request)
                ? choice.apply(request).pages.apply(request).map(Ide::uncached)
                : Optional.empty());
  }

  /** Answers a browser that asks for the page or one of its files. False for other requests. */
  boolean handle(Request request, Response response, Callback callback) {
    IdePages.Content content =
        pages.apply(new JettyRequest(request, InputStream.nullInputStream())).orElse(null);
    if (content == null) {
      return false;
    }
    content.headers().forEach(response.getHeaders()::put);
    response.write(true, ByteBuffer.wrap(content.body()), callback);
    return true;
  }

  private static IdePages.Content uncached(IdePages.Content content) {
    Map<String, String> headers = new HashMap<>(content.headers());
    headers.put("Cache-Control", "no-store");
    return new IdePages.Content(headers, content.body());
  }
}
