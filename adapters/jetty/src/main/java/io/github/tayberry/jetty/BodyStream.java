package io.github.tayberry.jetty;

import java.io.IOException;
import java.io.InputStream;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.util.Blocker;
import org.jspecify.annotations.Nullable;

/**
 * A request's body as a blocking stream. Unlike Jetty's own, it can be left half read without
 * failing the request, and the rest can be dropped without holding a thread.
 */
final class BodyStream extends InputStream {
  private static final long MAX_DISCARDED_BYTES = 64 * 1024 * 1024;

  private final Request request;
  private Content.@Nullable Chunk chunk;
  private boolean askedFor;
  private boolean ended;
  private long discarded;

  BodyStream(Request request) {
    this.request = request;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    askedFor = true;
    while (chunk == null || !chunk.hasRemaining()) {
      close();
      if (ended) {
        return -1;
      }
      Content.Chunk next = request.read();
      if (next == null) {
        awaitContent();
      } else if (Content.Chunk.isFailure(next)) {
        ended = true;
        throw new IOException(next.getFailure());
      } else {
        chunk = next;
        ended = next.isLast();
      }
    }
    return chunk.get(into, offset, length);
  }

  /** Whether a client that waits for "100 Continue" has been told to go on. */
  boolean wasAskedFor() {
    return askedFor;
  }

  /** Gives back the buffer that is being read. */
  @Override
  public void close() {
    if (chunk != null) {
      chunk.release();
      chunk = null;
    }
  }

  /** Drops what is left of the body, up to a bound, and then goes on. */
  void discard(Runnable then) {
    while (!ended && discarded < MAX_DISCARDED_BYTES) {
      Content.Chunk next = request.read();
      if (next == null) {
        request.demand(() -> discard(then));
        return;
      }
      ended = next.isLast() || Content.Chunk.isFailure(next);
      discarded += next.remaining();
      next.release();
    }
    then.run();
  }

  private void awaitContent() throws IOException {
    try (Blocker.Runnable arrived = Blocker.runnable()) {
      request.demand(arrived);
      arrived.block();
    }
  }
}
