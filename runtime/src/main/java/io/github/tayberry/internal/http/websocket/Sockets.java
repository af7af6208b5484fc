package io.github.tayberry.internal.http.websocket;

import io.github.tayberry.RequestContext;
import io.github.tayberry.http.server.AcceptedSocket;
import io.github.tayberry.http.server.SocketConnection;
import io.github.tayberry.http.server.SocketPeer;
import io.github.tayberry.internal.http.Operations;
import io.github.tayberry.internal.http.Refusal;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** The WebSockets of one endpoint. It is safe to share between threads. */
public final class Sockets {
  private final Operations operations;
  private final Settings settings;
  private final AtomicInteger openSockets = new AtomicInteger();

  public Sockets(Operations operations, Settings settings) {
    this.operations = operations;
    this.settings = settings;
  }

  /** Refuses a request to upgrade if sockets are turned off. */
  public void checkTurnedOn() {
    if (settings.maxSockets() == 0) {
      throw Refusal.badRequest("WebSockets are turned off (maxSockets).");
    }
  }

  /** Agrees to a socket in one of the offered subprotocols, or throws the refusal. */
  public AcceptedSocket accept(List<String> offered, Operations.Sender sender) {
    if (openSockets.get() >= settings.maxSockets()) {
      throw Refusal.atLimit(settings.maxSockets(), "WebSockets", "maxSockets");
    }
    SocketProtocol protocol = SocketProtocol.choose(offered);
    return new AcceptedSocket() {
      @Override
      public String protocol() {
        return protocol.subprotocol();
      }

      @Override
      public SocketConnection open(SocketPeer peer) {
        Conversation conversation = new Conversation(operations, settings, peer, protocol, sender);
        openSockets.incrementAndGet();
        conversation.ended().thenRun(openSockets::decrementAndGet);
        conversation.start();
        return conversation;
      }
    };
  }

  /** Answers the payload of {@code connection_init}, or throws the refusal. */
  @FunctionalInterface
  public interface Greeter {
    Welcome greet(Map<String, @Nullable Object> payload, RequestContext context);
  }

  /** The connection hook and the limits. */
  public record Settings(
      Greeter greeter,
      Duration initTimeout,
      Duration keepAlive,
      int maxMessageBytes,
      int maxOperations,
      int maxSockets) {}

  /** The context of a socket's operations, and the payload of {@code connection_ack}. */
  public record Welcome(RequestContext context, @Nullable Map<String, ?> payload) {}
}
